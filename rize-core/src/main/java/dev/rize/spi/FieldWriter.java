package dev.rize.spi;

import org.jspecify.annotations.Nullable;

/** Takes the values of a row, in order. */
public interface FieldWriter {
    void writeBoolean(boolean value);

    /** Writes a {@code byte}, {@code short}, {@code int} or {@code long}. */
    void writeLong(long value);

    /** Writes a primitive whole number that is part of a foreign key and not of the key, where 0 stands for none. */
    void writeForeignKey(long value);

    void writeChar(char value);

    void writeFloat(float value);

    void writeDouble(double value);

    void writeString(@Nullable String value);

    /** Writes a value of any other type, boxes included. */
    <V> void write(ValueType<V> type, @Nullable V value);
}
