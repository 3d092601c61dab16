package dev.rize.spi;

import java.util.Arrays;

/**
 * Walks a range of one space. It holds nothing that needs closing, and ends with the snapshot that it came from. It
 * serves one thread at a time.
 */
public interface Cursor {
    /** Moves to the next entry, or to the first. */
    boolean next();

    /** The key of the entry. */
    byte[] key();

    /** An array that holds the value of the entry, to be read in place before the next move. */
    byte[] valueArray();

    /** Where the value starts in {@link #valueArray}. */
    int valueOffset();

    /** The length of the value. */
    int valueLength();

    /** Copies the value of the entry to the start of an array that is long enough. */
    default void copyValue(byte[] target) {
        System.arraycopy(valueArray(), valueOffset(), target, 0, valueLength());
    }

    /** The value of the entry, in an array of its own. */
    default byte[] value() {
        int offset = valueOffset();
        return Arrays.copyOfRange(valueArray(), offset, offset + valueLength());
    }
}
