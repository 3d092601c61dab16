package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** A key, row, filter or transaction group is larger than Rize allows. */
public final class LimitException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public LimitException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public LimitException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
