package dev.rize.spi;

import org.jspecify.annotations.Nullable;

/** Takes the values of a row, in order. It serves one thread at a time. */
public interface FieldWriter {
    /** Writes a {@code boolean}. */
    void writeBoolean(boolean value);

    /** Writes a {@code byte}, {@code short}, {@code int} or {@code long}. */
    void writeLong(long value);

    /** Writes a primitive whole number that is part of a foreign key and not of the key, where 0 stands for none. */
    void writeForeignKey(long value);

    /** Writes a {@code char}. */
    void writeChar(char value);

    /** Writes a {@code float}. */
    void writeFloat(float value);

    /** Writes a {@code double}. */
    void writeDouble(double value);

    /** Writes a {@code String}, or null. */
    void writeString(@Nullable String value);

    /** Writes a value of any other type, boxes included. */
    <V> void write(ValueType<V> type, @Nullable V value);
}
