package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** A sync failed, so a commit is either whole or absent. Writes are refused until the database is reopened. */
public final class UnknownOutcomeException extends StorageException {
    private static final long serialVersionUID = 1L;

    public UnknownOutcomeException(String message) {
        super(message);
    }

    public UnknownOutcomeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
