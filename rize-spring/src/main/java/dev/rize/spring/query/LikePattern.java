package dev.rize.spring.query;

import dev.rize.query.Filter;
import dev.rize.query.StringAttribute;

/** SQL's {@code LIKE}: {@code %} is any text, {@code _} is one character, and a backslash makes the next one plain. */
final class LikePattern {
    private LikePattern() {}

    static <T> Filter<T> on(StringAttribute<T> text, String pattern) {
        var regex = new StringBuilder("(?s)");
        var prefix = new StringBuilder();
        int wildcards = 0;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '%' || c == '_') {
                regex.append(c == '%' ? ".*" : ".");
                wildcards++;
                continue;
            }
            c = c == '\\' && i + 1 < pattern.length() ? pattern.charAt(++i) : c;
            regex.append("\\.+*?()|[]{}^$".indexOf(c) < 0 ? "" : "\\").append(c);
            if (wildcards == 0) {
                prefix.append(c);
            }
        }
        if (wildcards == 0) {
            return text.eq(prefix.toString());
        }
        Filter<T> matches = text.matches(regex.toString());
        // The prefix adds nothing but the use of an index.
        return prefix.isEmpty() ? matches : text.startsWith(prefix.toString()).and(matches);
    }
}
