package dev.rize.explorer.data;

/** Keeps a spreadsheet from running stored text as a formula, in a way that can be undone. */
public final class Formulas {
    private static final String TRIGGERS = "=+-@\t\r";

    private Formulas() {}

    /** The text, with an apostrophe before it if it would be run, or would lose one to {@link #restore}. */
    public static String defuse(String text) {
        return triggers(text) ? "'" + text : text;
    }

    /** The text that {@link #defuse} was given. */
    public static String restore(String cell) {
        return cell.startsWith("'") && triggers(cell) ? cell.substring(1) : cell;
    }

    private static boolean triggers(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length() && TRIGGERS.indexOf(text.charAt(start)) >= 0;
    }
}
