package dev.rize.spi;

import org.jspecify.annotations.Nullable;

/** The values of a row, in order. A primitive that has no stored value reads as zero. */
public interface FieldReader {
    boolean readBoolean();

    /** Also reads a {@code byte} or {@code short}. */
    int readInt();

    long readLong();

    char readChar();

    float readFloat();

    double readDouble();

    @Nullable
    String readString();

    /** Reads a value of any other type, boxes included. */
    <V> @Nullable V read(ValueType<V> type);
}
