package dev.rize.error;

import org.jspecify.annotations.Nullable;

/** The password or key is wrong or missing, or was given for a plain file. The file is unchanged. */
public final class WrongPasswordException extends RizeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that gives the fact and the remedy. */
    public WrongPasswordException(String message) {
        super(message);
    }

    /** The same, with the error that led to this one. */
    public WrongPasswordException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
