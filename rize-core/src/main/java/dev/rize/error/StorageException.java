package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The file could not be read or written, for example because the disk is full. */
public class StorageException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public StorageException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public StorageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
