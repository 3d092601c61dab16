package dev.rize.mapping;

import dev.rize.encoding.Column;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * One stored value of an entity.
 *
 * @param name how messages call it, such as {@code Order.total}
 * @param column what its class asks of its column
 * @param field its number in the codec, or {@link Table#NONE} if Rize keeps it
 * @param zeroIsNone whether it is a primitive foreign key, whose field holds 0 where nothing is stored
 */
public record Slot(String name, ValueType<?> type, Column column, int field, boolean primitive, boolean zeroIsNone) {
    public StoredType storedType() {
        return column.type();
    }

    public boolean isField() {
        return field != Table.NONE;
    }

    /** A field's value as it is stored. */
    public @Nullable Object toStored(@Nullable Object value) {
        return JavaValues.toStored(type, value);
    }

    /** A stored value as its field holds it. */
    public @Nullable Object fromStored(@Nullable Object value) {
        return JavaValues.fromStored(type, shown(value));
    }

    /** A stored value, with the zero that a primitive shows for none. */
    @Nullable
    Object shown(@Nullable Object value) {
        return value == null && primitive ? storedType().zero() : value;
    }

    /** Whether a field of this type can hold a stored value of a wider one. */
    public boolean canHold(@Nullable Object value) {
        Kind kind = storedType().kind();
        int bits = kind == Kind.INT ? Integer.SIZE : kind == Kind.SHORT ? Short.SIZE : Byte.SIZE;
        return kind == Kind.LONG || !(value instanceof Long whole) || JavaValues.fits(whole, bits);
    }

    /** Whether a field with this stored form is exactly what loading the stored value would have made it. */
    public boolean shows(@Nullable Object stored, @Nullable Object field) {
        return Values.areIdentical(storedType(), shown(stored), field);
    }
}
