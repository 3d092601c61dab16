package dev.rize.mapping;

import dev.rize.encoding.JavaValues;
import dev.rize.spi.FieldWriter;
import dev.rize.spi.ValueType;
import org.jspecify.annotations.Nullable;

/** Takes the fields of an entity from its codec as stored values, each boxed once. */
final class FieldCapture implements FieldWriter {
    final @Nullable Object[] values;
    private final int[] slotOfField;
    private int next;

    FieldCapture(int slots, int[] slotOfField) {
        values = new Object[slots];
        this.slotOfField = slotOfField;
    }

    @Override
    public void writeBoolean(boolean value) {
        values[slotOfField[next++]] = value;
    }

    @Override
    public void writeLong(long value) {
        values[slotOfField[next++]] = value;
    }

    @Override
    public void writeForeignKey(long value) {
        values[slotOfField[next++]] = value;
    }

    @Override
    public void writeChar(char value) {
        values[slotOfField[next++]] = value;
    }

    @Override
    public void writeFloat(float value) {
        values[slotOfField[next++]] = value;
    }

    @Override
    public void writeDouble(double value) {
        values[slotOfField[next++]] = value;
    }

    @Override
    public void writeString(@Nullable String value) {
        values[slotOfField[next++]] = value;
    }

    @Override
    public <V> void write(ValueType<V> type, @Nullable V value) {
        values[slotOfField[next++]] = JavaValues.toStored(type, value);
    }
}
