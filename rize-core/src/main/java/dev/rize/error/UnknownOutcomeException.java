package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** A sync failed, so a commit is either whole or absent. Writes are refused until the database is reopened. */
public final class UnknownOutcomeException extends StorageException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public UnknownOutcomeException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public UnknownOutcomeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
