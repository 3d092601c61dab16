package dev.rize.query.text;

/** Tells someone who wrote a pattern of SQL which regular expression means the same. */
final class SqlPattern {
    private static final int MAX_SHOWN = 200;

    private SqlPattern() {}

    static String advice(String pattern) {
        String remedy = pattern.length() > MAX_SHOWN
                ? "Write .* for any text"
                : "For what this means in SQL, write LIKE '" + toRegex(pattern).replace("'", "''") + "'";
        return "LIKE takes a regular expression, in which % is no wildcard. " + remedy
                + ". For a percent sign, write \\%.";
    }

    private static String toRegex(String pattern) {
        String inner = pattern.replaceAll("^%+|%+\\z", "");
        if (inner.isEmpty()) {
            return ".*";
        }
        // The wildcards of SQL match a line break, which a dot does only with this flag.
        var expression = new StringBuilder(inner.contains("%") || inner.contains("_") ? "(?s)" : "");
        expression.append(pattern.startsWith("%") ? "" : "^");
        for (int i = 0; i < inner.length(); i++) {
            char sign = inner.charAt(i);
            switch (sign) {
                case '%' -> expression.append(".*");
                case '_' -> expression.append('.');
                default ->
                    expression
                            .append("\\.^$*+?()[]{}|".indexOf(sign) >= 0 ? "\\" : "")
                            .append(sign);
            }
        }
        return expression.append(pattern.endsWith("%") ? "" : "$").toString();
    }
}
