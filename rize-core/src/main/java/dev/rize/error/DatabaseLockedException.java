package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The file is open elsewhere, or a writer gave up waiting for an exclusive group. */
public final class DatabaseLockedException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public DatabaseLockedException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public DatabaseLockedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
