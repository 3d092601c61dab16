package dev.rize.cli.read;

/** A file cannot be imported as it is. The message names the place, the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_SHOWN = 60;

    public InputException(String message) {
        super(message);
    }

    public static InputException at(long line, String problem) {
        return new InputException("Line " + line + ": " + problem);
    }

    /** Takes the position of the column, from 0. */
    public static InputException at(long line, int column, String name, String problem) {
        return new InputException("Line " + line + ", column " + (column + 1) + " (" + cut(name) + "): " + problem);
    }

    /** A value as a message shows it. */
    public static String quote(String value) {
        return '"' + cut(value) + '"';
    }

    private static String cut(String text) {
        return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
    }
}
