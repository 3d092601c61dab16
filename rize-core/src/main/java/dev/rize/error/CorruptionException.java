package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The file is damaged, truncated or not a Rize database. Rize has not changed it. */
public final class CorruptionException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public CorruptionException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public CorruptionException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
