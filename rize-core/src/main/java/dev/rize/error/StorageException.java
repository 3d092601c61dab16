package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The file could not be read or written, for example because the disk is full. */
public class StorageException extends RizeException {
    private static final long serialVersionUID = 1L;

    public StorageException(String message) {
        super(message);
    }

    public StorageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
