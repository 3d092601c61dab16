package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The data was written by a newer version of Rize, or names a time zone that this JDK lacks. It is left as it was. */
public final class UnsupportedFormatException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public UnsupportedFormatException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public UnsupportedFormatException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
