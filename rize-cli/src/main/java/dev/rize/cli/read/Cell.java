package dev.rize.cli.read;

/** The text of one cell. It is filled again for each record, so that a number or a date is read without making a string. */
public final class Cell {
    private char[] chars = new char[32];
    private int length;
    private int from;
    private int to;
    private boolean quoted;

    void set(char[] source, int offset, int count, boolean inQuotes) {
        if (count > chars.length) {
            chars = new char[count + (count >> 2)];
        }
        System.arraycopy(source, offset, chars, 0, count);
        length = count;
        quoted = inQuotes;
        int start = 0;
        int end = count;
        while (start < end && isSpace(chars[start])) {
            start++;
        }
        while (start < end && isSpace(chars[end - 1])) {
            end--;
        }
        from = start;
        to = end;
    }

    /** Drops a byte-order mark at its start, which hid any quotes from the parser, and returns whether there was one. */
    boolean dropMark() {
        if (length == 0 || chars[0] != '\uFEFF' || quoted) {
            return false;
        }
        String rest = text().substring(1);
        boolean inQuotes = rest.length() > 1 && rest.startsWith("\"") && rest.endsWith("\"");
        rest = inQuotes ? rest.substring(1, rest.length() - 1).replace("\"\"", "\"") : rest;
        set(rest.toCharArray(), 0, rest.length(), inQuotes);
        return true;
    }

    /** Holds the cell without the spaces around it from {@link #from} to {@link #to}. */
    public char[] chars() {
        return chars;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public boolean isQuoted() {
        return quoted;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public boolean isBlank() {
        return from == to;
    }

    public String text() {
        return new String(chars, 0, length);
    }

    public String trimmed() {
        return new String(chars, from, to - from);
    }

    /** Whether it is some text, apart from the spaces around it. */
    public boolean is(String text) {
        boolean same = to - from == text.length();
        for (int i = 0; same && i < text.length(); i++) {
            same = chars[from + i] == text.charAt(i);
        }
        return same;
    }

    /** Whether it could not have been written without quotes. */
    public boolean needsQuotes(char separator) {
        for (int i = 0; i < length; i++) {
            if (chars[i] == separator || chars[i] == '"' || chars[i] == '\n' || chars[i] == '\r') {
                return true;
            }
        }
        return false;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' ? c == ' ' || c == '\t' : c == '\u00A0';
    }
}
