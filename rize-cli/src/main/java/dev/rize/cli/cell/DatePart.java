package dev.rize.cli.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the three parts of a date, and gives the date that they are in each order. Not thread-safe. */
final class DatePart {
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final List<String> WEEKDAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");
    private static final List<String> ORDINALS = List.of("st", "nd", "rd", "th");

    private final Spelling spelling;
    private final int[] values = new int[3];

    /** The digits of each part, or 0 for the name of a month. */
    private final int[] widths = new int[3];

    private char separator;

    /** The order that the date itself shows, if it does. */
    private @Nullable DateOrder shown;

    private int year;
    private int month;
    private int day;

    DatePart(Spelling spelling) {
        this.spelling = spelling;
    }

    boolean read(Scanner in) {
        if (in.peek() > '9') {
            skipWeekday(in);
        }
        if (!part(in, 0)) {
            return false;
        }
        separator = separator(in);
        if (separator == 0 || !part(in, 1)) {
            return false;
        }
        char second = separator(in);
        if (second == 0 || !part(in, 2) || widths[2] == 0) {
            return false;
        }
        boolean named = widths[0] == 0 || widths[1] == 0;
        shown = widths[0] == 4 ? DateOrder.YMD : widths[0] == 0 ? DateOrder.MDY : widths[1] == 0 ? DateOrder.DMY : null;
        // 1.2.10 is a version.
        boolean version = separator == '.' && hasShortYear() && widths[0] + widths[1] < 4;
        return named || (separator == second && separator != ' ' && !version);
    }

    boolean dependsOnOrder() {
        return shown == null;
    }

    boolean hasShortYear() {
        return widths[0] != 4 && widths[2] != 4;
    }

    /** Whether two orders would give different dates, if both fit. */
    boolean isOpenToDoubt() {
        return shown == null && (values[0] != values[1] || (hasShortYear() && separator == '-'));
    }

    /** Whether it is a date in this order. Unless told, nobody writes 12.31.2025, and few write 25/12/31. */
    boolean fits(DateOrder order) {
        if (shown == null
                && order != spelling.dateOrder()
                && (order == DateOrder.YMD ? separator != '-' : order == DateOrder.MDY && separator == '.')) {
            return false;
        }
        DateOrder actual = shown == null ? order : shown;
        int y = actual == DateOrder.YMD ? 0 : 2;
        int m = actual == DateOrder.MDY ? 0 : 1;
        int d = 3 - y - m;
        year = widths[y] == 2 ? spelling.firstYear() + Math.floorMod(values[y] - spelling.firstYear(), 100) : values[y];
        month = values[m];
        day = values[d];
        return (widths[y] == 2 || widths[y] == 4)
                && widths[m] <= 2
                && (widths[d] == 1 || widths[d] == 2)
                && month >= 1
                && month <= 12
                && day >= 1
                && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year)));
    }

    /** The date in the order that last fitted. */
    LocalDate date() {
        return LocalDate.of(year, month, day);
    }

    private boolean part(Scanner in, int position) {
        widths[position] = in.digits();
        values[position] = in.number;
        if (widths[position] == 0) {
            values[position] = indexOf(in.word(), MONTHS) + 1;
            return values[position] > 0;
        }
        if (position < 2 && in.peek() >= 'a') {
            return ORDINALS.contains(in.word());
        }
        return true;
    }

    /** Takes a sign, or spaces with or without a comma or a full stop before them. Returns 0 if there is none. */
    private static char separator(Scanner in) {
        char sign = in.peek();
        if (sign == '-' || sign == '/' || sign == '.') {
            in.at++;
            if (sign == '.') {
                in.spaces();
            }
            return sign;
        }
        in.take(',');
        return in.spaces() ? ' ' : 0;
    }

    private static void skipWeekday(Scanner in) {
        int start = in.at;
        if (indexOf(in.word(), WEEKDAYS) < 0 || separator(in) == 0) {
            in.at = start;
        }
    }

    /** A name may be cut short after three letters. */
    private static int indexOf(String word, List<String> names) {
        for (int i = 0; word.length() >= 3 && i < names.size(); i++) {
            if (names.get(i).startsWith(word)) {
                return i;
            }
        }
        return -1;
    }
}
