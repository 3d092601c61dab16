package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** A query cannot be run as written. */
public final class QueryException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public QueryException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public QueryException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
