package dev.rize.query.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a regular expression where RE2/J does, so that it can be looked over before RE2/J gets it. */
final class RegexTokens {
    /** One character or escape. */
    private static final String ATOM = "\\\\x\\{\\p{XDigit}++}|\\\\x\\p{XDigit}{2}|\\\\[0-7]{1,3}|\\\\.|.";

    /** A class that has a name. */
    private static final String NAMED = "\\\\[pP](?:\\{[^}]*+}|.)|\\\\[dDsSwW]";

    private static final Pattern OUTSIDE =
            Pattern.compile("\\(\\?[a-zA-Z-]*+[:)]|\\{\\d++(?:,\\d*+)?}|" + NAMED + "|" + ATOM, Pattern.DOTALL);
    private static final Pattern INSIDE =
            Pattern.compile("\\[:\\^?[a-z]++:]|" + NAMED + "|(" + ATOM + ")(?:-(?!])(" + ATOM + "))?", Pattern.DOTALL);

    enum Role {
        /** A character, an operator or an escape outside brackets. */
        PLAIN,
        /** A count in braces. */
        COUNT,
        /** Flags such as {@code (?i)}, which open no group. */
        FLAGS,
        /** The bracket that opens a class. */
        CLASS,
        /** A character, a range or a named class within brackets, or the bracket that closes them. */
        IN_CLASS
    }

    /** A piece, with the code points that it spans. Those of an escape are known only if it is long hexadecimal. */
    record Token(Role role, String text, int low, int high) {}

    private RegexTokens() {}

    /** The pieces, whose texts together mean what the expression does. A quotation becomes single escapes. */
    static List<Token> of(String expression) {
        List<Token> tokens = new ArrayList<>();
        Matcher outside = OUTSIDE.matcher(expression);
        for (int at = 0; at < expression.length(); ) {
            if (expression.startsWith("\\Q", at)) {
                at = quotation(expression, at + 2, tokens);
            } else if (expression.charAt(at) == '[') {
                at = characterClass(expression, at, tokens);
            } else {
                outside.region(at, expression.length()).lookingAt();
                String text = outside.group();
                tokens.add(new Token(roleOf(text), text, pointOf(text), pointOf(text)));
                at = outside.end();
            }
        }
        return tokens;
    }

    static String escaped(int point) {
        return "\\x{" + Integer.toHexString(point) + "}";
    }

    private static int quotation(String expression, int start, List<Token> tokens) {
        int end = expression.indexOf("\\E", start);
        // Stands between its neighbours, which might otherwise read as one token.
        tokens.add(new Token(Role.FLAGS, "\\Q\\E", 0, 0));
        expression
                .substring(start, end < 0 ? expression.length() : end)
                .codePoints()
                .forEach(point -> tokens.add(new Token(Role.PLAIN, escaped(point), point, point)));
        return end < 0 ? expression.length() : end + 2;
    }

    private static int characterClass(String expression, int start, List<Token> tokens) {
        int first = start + (expression.startsWith("[^", start) ? 2 : 1);
        tokens.add(new Token(Role.CLASS, expression.substring(start, first), 0, 0));
        Matcher inside = INSIDE.matcher(expression);
        for (int at = first; at < expression.length(); at = inside.end()) {
            if (at > first && expression.charAt(at) == ']') {
                tokens.add(new Token(Role.IN_CLASS, "]", 0, 0));
                return at + 1;
            }
            inside.region(at, expression.length()).lookingAt();
            int low = inside.group(1) == null ? 0 : pointOf(inside.group(1));
            int high = inside.group(2) == null ? low : pointOf(inside.group(2));
            tokens.add(new Token(Role.IN_CLASS, inside.group(), low, high));
        }
        return expression.length();
    }

    private static Role roleOf(String text) {
        if (text.length() > 1 && text.startsWith("{")) {
            return Role.COUNT;
        }
        return text.startsWith("(?") && text.endsWith(")") ? Role.FLAGS : Role.PLAIN;
    }

    private static int pointOf(String text) {
        if (!text.startsWith("\\x{")) {
            return text.codePointBefore(text.length());
        }
        int point = 0;
        for (int i = 3; i < text.length() - 1; i++) {
            point = Math.min(Character.MAX_CODE_POINT + 1, point * 16 + Character.digit(text.charAt(i), 16));
        }
        return point;
    }
}
