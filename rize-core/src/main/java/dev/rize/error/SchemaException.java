package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The classes do not fit each other or the stored tables. The file is unchanged. */
public final class SchemaException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public SchemaException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public SchemaException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
