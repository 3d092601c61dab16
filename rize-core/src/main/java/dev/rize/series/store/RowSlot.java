package dev.rize.series.store;

import dev.rize.encoding.JavaValues;
import dev.rize.series.block.Batch;
import dev.rize.series.block.Cells;
import dev.rize.spi.ValueType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One row of a batch after another, by the numbers of a record's components. {@link RowHandles} finds its methods by name. */
final class RowSlot {
    private final Cells[] components;
    private int row;

    /** Takes the batch's column of each component. */
    RowSlot(Batch batch, int[] columns) {
        components = Arrays.stream(columns).mapToObj(batch::cells).toArray(Cells[]::new);
    }

    RowSlot at(int number) {
        row = number;
        return this;
    }

    long getWhole(int component) {
        return components[component].number(row);
    }

    float getFloat(int component) {
        return Float.intBitsToFloat((int) components[component].number(row));
    }

    double getDouble(int component) {
        return Double.longBitsToDouble(components[component].number(row));
    }

    @Nullable
    Object getValue(int component, ValueType<?> type) {
        return JavaValues.fromStored(type, components[component].get(row));
    }

    @Nullable
    Object getStored(int component) {
        return components[component].get(row);
    }

    void setStored(int component, @Nullable Object stored) {
        components[component].set(row, stored);
    }

    void setWhole(int component, long value) {
        components[component].setNumber(row, value);
    }

    void setFloat(int component, float value) {
        components[component].setNumber(row, Float.floatToRawIntBits(value));
    }

    void setDouble(int component, double value) {
        components[component].setNumber(row, Double.doubleToRawLongBits(value));
    }

    void setValue(int component, ValueType<?> type, @Nullable Object value) {
        components[component].set(row, JavaValues.toStored(type, value));
    }
}
