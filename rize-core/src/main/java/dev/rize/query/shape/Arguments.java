package dev.rize.query.shape;

import dev.rize.encoding.JavaValues;
import dev.rize.encoding.Nearest;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.ConstraintException;
import dev.rize.error.QueryException;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Turns the application's values into those of a column, to compare with it or to store in it. */
public final class Arguments {
    private Arguments() {}

    /**
     * A stored value, or any number if the column is numeric. A converted field takes its own type or the stored one.
     *
     * @param field how messages call the field
     */
    public static @Nullable Object toCompare(
            Object field, ValueType<?> type, StoredType column, @Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (type.converter() != null && !type.javaType().isInstance(value)) {
            return toCompare(field, type.element(), column, value);
        }
        if (type.converter() == null && value instanceof Number && column.isNumber()) {
            return value;
        }
        if (type.kind() == Kind.ENUM && type.javaType() == String.class && value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (!type.javaType().isInstance(value)) {
            throw new QueryException(field + " is of type " + type.javaType().getSimpleName()
                    + " and cannot be compared with a value of type "
                    + value.getClass().getSimpleName() + ". Pass a value of the field's type.");
        }
        Object stored = JavaValues.toStored(type, value);
        return StoredType.isSingle(type.kind())
                ? stored
                : Widening.convert(stored, JavaValues.storedType(type), column);
    }

    /** The stored value that a key would have to be, or null if none can equal the given one. */
    public static @Nullable Object toFind(Object field, ValueType<?> type, StoredType column, @Nullable Object given) {
        Object value = toCompare(field, type, column, given);
        if (!(value instanceof Number number)) {
            return value;
        }
        Nearest nearest = Nearest.to(number, column);
        return nearest.isExact() ? nearest.value() : null;
    }

    /** A number as a column holds it. Only a {@code float} or a {@code double} may round it. */
    public static Object toStore(Object field, StoredType column, Number number) {
        Object value = exactly(column, number);
        if (value == null
                && column.isBinary()
                && Nearest.to(number, column).value() instanceof Number rounded
                && Double.isFinite(rounded.doubleValue())) {
            return rounded;
        }
        if (value == null) {
            throw new ConstraintException(
                    "Cannot store a number in " + field + ": it is too large, or has a fraction, for the type " + column
                            + ". Give a value that fits, or widen the field.");
        }
        return value;
    }

    /** A number as a column holds it, or null if the column would lose some of it. A binary number stands for its shortest digits. */
    public static @Nullable Object exactly(StoredType column, Number number) {
        Nearest nearest = Nearest.to(number, column);
        if (!(nearest.value() instanceof Number held)) {
            return null;
        }
        if (column.isBinary() && !nearest.isExact()) {
            var decimal = StoredType.of(Kind.BIG_DECIMAL);
            return Nearest.to(held, decimal).value() instanceof BigDecimal digits
                            && Nearest.to(number, decimal).value() instanceof BigDecimal given
                            && digits.compareTo(given) == 0
                    ? held
                    : null;
        }
        return nearest.isExact() && (!column.isWhole() || JavaValues.fits(held.longValue(), bitsOf(column.kind())))
                ? held
                : null;
    }

    /** A stored value as the application holds it. */
    public static @Nullable Object fromColumn(ValueType<?> type, StoredType column, @Nullable Object value) {
        return JavaValues.fromStored(
                type,
                StoredType.isSingle(type.kind())
                        ? value
                        : Widening.convert(value, column, JavaValues.storedType(type)));
    }

    private static int bitsOf(Kind kind) {
        return switch (kind) {
            case BYTE -> Byte.SIZE;
            case SHORT -> Short.SIZE;
            case INT -> Integer.SIZE;
            default -> Long.SIZE;
        };
    }
}
