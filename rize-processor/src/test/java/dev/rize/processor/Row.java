package dev.rize.processor;

import dev.rize.spi.FieldReader;
import dev.rize.spi.FieldWriter;
import dev.rize.spi.ValueType;
import java.util.ArrayList;
import java.util.List;

/** A row in memory that also notes which method wrote each value. */
final class Row implements FieldReader, FieldWriter {
    final List<String> writers = new ArrayList<>();
    final List<Object> values = new ArrayList<>();
    private int position;

    private void put(String writer, Object value) {
        writers.add(writer);
        values.add(value);
    }

    private Object next() {
        return values.get(position++);
    }

    @Override
    public void writeBoolean(boolean value) {
        put("boolean", value);
    }

    @Override
    public void writeLong(long value) {
        put("long", value);
    }

    @Override
    public void writeForeignKey(long value) {
        put("foreignKey", value);
    }

    @Override
    public void writeChar(char value) {
        put("char", value);
    }

    @Override
    public void writeFloat(float value) {
        put("float", value);
    }

    @Override
    public void writeDouble(double value) {
        put("double", value);
    }

    @Override
    public void writeString(String value) {
        put("string", value);
    }

    @Override
    public <V> void write(ValueType<V> type, V value) {
        put(type.kind().name(), type.javaType().cast(value));
    }

    @Override
    public boolean readBoolean() {
        return (Boolean) next();
    }

    @Override
    public int readInt() {
        return Math.toIntExact((Long) next());
    }

    @Override
    public long readLong() {
        return (Long) next();
    }

    @Override
    public char readChar() {
        return (Character) next();
    }

    @Override
    public float readFloat() {
        return (Float) next();
    }

    @Override
    public double readDouble() {
        return (Double) next();
    }

    @Override
    public String readString() {
        return (String) next();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <V> V read(ValueType<V> type) {
        return (V) type.javaType().cast(next());
    }
}
