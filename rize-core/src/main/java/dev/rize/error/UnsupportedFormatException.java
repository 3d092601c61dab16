package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The file was written by a newer version of Rize. It is left as it was. */
public final class UnsupportedFormatException extends RizeException {
    private static final long serialVersionUID = 1L;

    public UnsupportedFormatException(String message) {
        super(message);
    }

    public UnsupportedFormatException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
