package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The base of every error that Rize throws. */
public class RizeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public RizeException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public RizeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
