package dev.rize.spi;

import org.jspecify.annotations.Nullable;

/**
 * The values of a row, in order. A primitive that has no stored value reads as zero. It serves one thread at a time.
 */
public interface FieldReader {
    /** Reads a {@code boolean}. */
    boolean readBoolean();

    /** Reads a {@code byte}, {@code short} or {@code int}. */
    int readInt();

    /** Reads a {@code long}. */
    long readLong();

    /** Reads a {@code char}. */
    char readChar();

    /** Reads a {@code float}. */
    float readFloat();

    /** Reads a {@code double}. */
    double readDouble();

    /** Reads a {@code String}, or null. */
    @Nullable
    String readString();

    /** Reads a value of any other type, boxes included. */
    <V> @Nullable V read(ValueType<V> type);
}
