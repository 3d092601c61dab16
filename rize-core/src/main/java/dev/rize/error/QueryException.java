package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** A query cannot be run as written. */
public final class QueryException extends RizeException {
    private static final long serialVersionUID = 1L;

    public QueryException(String message) {
        super(message);
    }

    public QueryException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
