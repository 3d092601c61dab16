package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** A save would break a key, unique, foreign-key, size or required constraint. Nothing was stored. */
public final class ConstraintException extends RizeException {
    private static final long serialVersionUID = 1L;

    public ConstraintException(String message) {
        super(message);
    }

    public ConstraintException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
