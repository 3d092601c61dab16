package dev.rize.mapping;

import dev.rize.encoding.JavaValues;
import dev.rize.spi.FieldWriter;
import dev.rize.spi.ValueType;
import org.jspecify.annotations.Nullable;

/** Takes the fields of an entity from its codec as stored values, each boxed once. */
final class FieldCapture implements FieldWriter {
    final @Nullable Object[] values;
    private int next;

    FieldCapture(int slots) {
        values = new Object[slots];
    }

    @Override
    public void writeBoolean(boolean value) {
        values[next++] = value;
    }

    @Override
    public void writeLong(long value) {
        values[next++] = value;
    }

    @Override
    public void writeForeignKey(long value) {
        values[next++] = value;
    }

    @Override
    public void writeChar(char value) {
        values[next++] = value;
    }

    @Override
    public void writeFloat(float value) {
        values[next++] = value;
    }

    @Override
    public void writeDouble(double value) {
        values[next++] = value;
    }

    @Override
    public void writeString(@Nullable String value) {
        values[next++] = value;
    }

    @Override
    public <V> void write(ValueType<V> type, @Nullable V value) {
        values[next++] = JavaValues.toStored(type, value);
    }
}
