package dev.rize.error;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A save would break a key, unique, foreign-key, size or required constraint. Nothing was stored. */
public final class ConstraintException extends RizeException {
    private static final long serialVersionUID = 1L;

    private final long position;

    /** Takes a message that gives the fact and the remedy. */
    public ConstraintException(String message) {
        super(message);
        position = -1;
    }

    /** The same, with the error that led to this one. */
    public ConstraintException(String message, @Nullable Throwable cause) {
        this(message, cause, -1);
    }

    /** Takes the position of the row at fault, or -1 if there is none. */
    public ConstraintException(String message, @Nullable Throwable cause, long position) {
        super(message, cause);
        this.position = position;
    }

    /**
     * Which of the rows given to {@code StoredTable.addAll} is at fault, or which of those appended to a series is out of order,
     * counted from 0. Empty for other writes.
     */
    public OptionalLong position() {
        return position < 0 ? OptionalLong.empty() : OptionalLong.of(position);
    }
}
