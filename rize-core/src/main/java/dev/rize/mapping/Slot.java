package dev.rize.mapping;

import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One stored value of an entity.
 *
 * @param name how messages call it, such as {@code Order.total}
 * @param zeroIsNone whether it is a primitive foreign key, whose field holds 0 where nothing is stored
 */
public record Slot(String name, ValueType<?> type, StoredType storedType, boolean primitive, boolean zeroIsNone) {
    /** A field's value as it is stored. */
    public @Nullable Object toStored(@Nullable Object value) {
        return value == null ? null : JavaValues.toStored(type, value);
    }

    /** A stored value as its field holds it. */
    public @Nullable Object fromStored(@Nullable Object value) {
        Object present = value == null && primitive ? storedType.zero() : value;
        return present == null ? null : JavaValues.fromStored(type, present);
    }

    /** Whether a foreign key of this type can hold a stored value of its target's. */
    public boolean canHold(@Nullable Object value) {
        Kind kind = storedType.kind();
        int bits = kind == Kind.INT ? Integer.SIZE : kind == Kind.SHORT ? Short.SIZE : Byte.SIZE;
        return kind == Kind.LONG || !(value instanceof Long whole) || JavaValues.fits(whole, bits);
    }

    /** Whether a field with this stored form is exactly what loading the stored value would have made it. */
    public boolean shows(@Nullable Object stored, @Nullable Object field) {
        var left = new ValueWriter();
        var right = new ValueWriter();
        left.writeValue(storedType, stored == null && primitive ? storedType.zero() : stored);
        right.writeValue(storedType, field);
        return Arrays.equals(left.toArray(), right.toArray());
    }
}
