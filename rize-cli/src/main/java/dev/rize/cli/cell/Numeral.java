package dev.rize.cli.cell;

import dev.rize.cli.read.Cell;
import java.math.BigDecimal;

/** Reads a cell as a number, and holds what it found until the next. Not thread-safe. */
final class Numeral {
    private static final int LONG_DIGITS = 18;
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_EXPONENT_DIGITS = 3;
    private static final int PHONE_DIGITS = 7;

    private Cell cell = new Cell();
    private DecimalMark mark = DecimalMark.POINT;
    private boolean negative;
    private long unscaled;
    private int digits;
    private int scale;
    private char grouping;
    private boolean exponent;
    private boolean code;

    /** Whether the cell, which is not blank, is a number with this mark. */
    boolean read(Cell source, DecimalMark decimal) {
        cell = source;
        mark = decimal;
        char[] text = source.chars();
        int end = source.to();
        int i = source.from();
        negative = text[i] == '-' || text[i] == '\u2212';
        boolean plus = text[i] == '+';
        boolean brackets = text[i] == '(' && text[end - 1] == ')';
        int first = negative || plus || brackets ? i + 1 : i;
        // Accounts write (0.75) or 0.75-.
        boolean accounts = brackets || (first == i && text[end - 1] == '-');
        if (accounts) {
            negative = true;
            end--;
        }
        long value = 0;
        int count = 0;
        int run = 0;
        char group = 0;
        for (i = first; i < end; i++) {
            char c = text[i];
            if (isDigit(c)) {
                value = value * 10 + (c - '0');
                count++;
                run++;
            } else if (c == decimal.sign || c == 'e' || c == 'E') {
                break;
            } else if (group == 0
                    ? startsGroups(c, run) && text[first] != '0'
                    : c == group && continuesGroups(c, run)) {
                group = c;
                run = 0;
            } else {
                return false;
            }
        }
        int whole = count;
        if (i < end && text[i] == decimal.sign) {
            for (i++; i < end && isDigit(text[i]); i++) {
                value = value * 10 + (text[i] - '0');
                count++;
            }
            if (count == whole) {
                return false;
            }
        }
        unscaled = negative ? -value : value;
        digits = count;
        scale = count - whole;
        grouping = group;
        exponent = i < end;
        code = (whole > 1 && text[first] == '0')
                || (accounts && scale == 0 && group == 0)
                || (plus && scale == 0 && whole >= PHONE_DIGITS)
                || (exponent && scale == 0 && i + 1 < end && isDigit(text[i + 1]));
        return count > 0 && count <= MAX_LENGTH && (group == 0 || run == 3) && (!exponent || isExponent(text, i, end));
    }

    /** Whether the cell is one of the values that only a binary number has. */
    static boolean isSpecial(Cell cell) {
        return cell.is("NaN") || cell.is("Infinity") || cell.is("-Infinity") || cell.is("-0.0");
    }

    /** Whether the other decimal mark would give another number, or none. */
    boolean dependsOnMark() {
        return scale > 0 || grouping == ',' || grouping == '.';
    }

    /** Whether it would lose something as a number, as a postal code, a telephone number, 12E3 or (1) would. */
    boolean looksLikeCode() {
        return code;
    }

    /** Whether it is four groups with points between them, none above 255. */
    boolean looksLikeAddress() {
        boolean address = grouping == '.' && isWhole() && !negative && digits >= 10 && digits <= 12;
        for (long rest = unscaled; address && rest > 0; rest /= 1000) {
            address = rest % 1000 <= 255;
        }
        return address;
    }

    boolean isRoundThousand() {
        return unscaled % 1000 == 0;
    }

    boolean hasFraction() {
        return scale > 0;
    }

    boolean isWhole() {
        return scale == 0 && !exponent;
    }

    /** For a whole number. */
    boolean fitsLong() {
        return digits <= LONG_DIGITS || decimal().toBigInteger().bitLength() < Long.SIZE;
    }

    /** Whether the shortest text of the nearest double has the same digits. */
    boolean fitsDouble() {
        if (digits <= 15 && !exponent) {
            return scale <= 1 || unscaled % 10 != 0;
        }
        double nearest = binary();
        return Double.isFinite(nearest) && BigDecimal.valueOf(nearest).compareTo(decimal()) == 0;
    }

    /** A {@code Long} where that holds it, or else a {@code BigDecimal}. */
    Number exact() {
        return isWhole() && digits <= LONG_DIGITS ? (Number) unscaled : decimal();
    }

    BigDecimal decimal() {
        return digits <= LONG_DIGITS && !exponent ? BigDecimal.valueOf(unscaled, scale) : new BigDecimal(plain());
    }

    double binary() {
        return Double.parseDouble(plain());
    }

    /** As Java writes it. */
    String plain() {
        var plain = new StringBuilder(negative ? "-" : "");
        char[] text = cell.chars();
        for (int i = cell.from(); i < cell.to(); i++) {
            char c = text[i];
            if (isDigit(c) || c == 'e' || c == 'E' || (c == '-' && i > cell.from() && i < cell.to() - 1)) {
                plain.append(c);
            } else if (c == mark.sign) {
                plain.append('.');
            }
        }
        return plain.toString();
    }

    private static boolean startsGroups(char c, int digitsBefore) {
        return digitsBefore >= 1 && digitsBefore <= 3 && ",. '\u2019\u00A0\u202F\u2009".indexOf(c) >= 0;
    }

    /** India groups by two above the thousands. */
    private static boolean continuesGroups(char c, int digitsBefore) {
        return digitsBefore == 3 || (digitsBefore == 2 && c == ',');
    }

    private static boolean isExponent(char[] text, int start, int end) {
        int first = start + 1 < end && (text[start + 1] == '-' || text[start + 1] == '+') ? start + 2 : start + 1;
        boolean valid = (text[start] == 'e' || text[start] == 'E') && first < end && end - first <= MAX_EXPONENT_DIGITS;
        for (int i = first; valid && i < end; i++) {
            valid = isDigit(text[i]);
        }
        return valid;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
