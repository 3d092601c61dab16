package dev.rize.mapping;

import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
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

    /** A value to compare this one with: a stored value, or any number if this one is numeric. */
    @Nullable
    Object argument(@Nullable Object value) {
        if (value == null || (value instanceof Number && Number.class.isAssignableFrom(type.javaType()))) {
            return value;
        }
        if (!type.javaType().isInstance(value)) {
            throw new QueryException(name + " is of type " + type.javaType().getSimpleName()
                    + " and cannot be compared with a value of type "
                    + value.getClass().getSimpleName()
                    + ". Pass a value of the field's type.");
        }
        return toStored(value);
    }
}
