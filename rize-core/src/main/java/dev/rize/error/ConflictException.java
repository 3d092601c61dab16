package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** Someone else changed a row first. Nothing was stored; load it again and repeat the work. */
public final class ConflictException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public ConflictException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public ConflictException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
