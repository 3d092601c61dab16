package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** A key, row, filter or transaction group is larger than Rize allows. */
public final class LimitException extends RizeException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }

    public LimitException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
