package dev.rize.encoding;

/** The text that counts as a number when a stored string is read as one. */
public final class Numerals {

    private static final int MAX_LENGTH = 400;
    private static final int MAX_EXPONENT_DIGITS = 3;

    private Numerals() {}

    /** Whether it is ASCII digits with at most a sign, a point and an exponent. Most text fails at its first letter. */
    public static boolean isNumber(String text) {
        return text.length() <= MAX_LENGTH && hasForm(text, MAX_EXPONENT_DIGITS);
    }

    /** Whether it would be a number but for its length or that of its exponent. */
    public static boolean isOversized(String text) {
        return hasForm(text, Integer.MAX_VALUE) && !isNumber(text);
    }

    private static boolean hasForm(String text, int exponentDigits) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            start = end + 1;
            end = afterDigits(text, start);
            digits += end - start;
        }
        if (digits > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            start = afterSign(text, end + 1);
            end = afterDigits(text, start);
            digits = end == start || end - start > exponentDigits ? 0 : digits;
        }
        return digits > 0 && end == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
