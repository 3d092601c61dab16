package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The base of every error that Rize throws. */
public class RizeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RizeException(String message) {
        super(message);
    }

    public RizeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
