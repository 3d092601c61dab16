package dev.rize.series.block;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one column of a {@link Batch}. Those of a primitive's kind are held as numbers, without boxes. */
public final class Cells {
    private final Kind kind;
    final boolean primitive;

    /** Of a primitive's kind: the value or its bits, and 0 for null. */
    long[] numbers = {};

    boolean[] nulls = {};

    /** Of any other kind: the stored value. */
    @Nullable
    Object[] objects = {};

    /** Roughly the bytes of the values that have no bound on their size. */
    long weight;

    Cells(Kind kind) {
        this.kind = kind;
        primitive = switch (kind) {
            case BOOLEAN, BYTE, SHORT, INT, LONG, CHAR, FLOAT, DOUBLE -> true;
            default -> false;
        };
    }

    public Kind kind() {
        return kind;
    }

    public long number(int row) {
        return numbers[row];
    }

    /** Sets a cell of a new row. */
    public void setNumber(int row, long value) {
        numbers[row] = value;
    }

    public boolean isNull(int row) {
        return primitive ? nulls[row] : objects[row] == null;
    }

    /** The stored value of a row. */
    public @Nullable Object get(int row) {
        if (!primitive) {
            return objects[row] instanceof byte[] bytes ? bytes.clone() : objects[row];
        } else if (nulls[row]) {
            return null;
        }
        long number = numbers[row];
        return switch (kind) {
            case BOOLEAN -> Boolean.valueOf(number != 0);
            case CHAR -> Character.valueOf((char) number);
            case FLOAT -> Float.valueOf(Float.intBitsToFloat((int) number));
            case DOUBLE -> Double.valueOf(Double.longBitsToDouble(number));
            default -> Long.valueOf(number);
        };
    }

    /** The nearest double to a number that is not null. */
    public double toDouble(int row) {
        return switch (kind) {
            case DOUBLE -> Double.longBitsToDouble(numbers[row]);
            case FLOAT -> Float.intBitsToFloat((int) numbers[row]);
            default ->
                primitive ? (double) numbers[row] : ((Number) Objects.requireNonNull(objects[row])).doubleValue();
        };
    }

    public void set(int row, @Nullable Object stored) {
        if (primitive) {
            nulls[row] = stored == null;
            numbers[row] = stored == null ? 0 : numberOf(stored);
        } else {
            objects[row] = stored instanceof byte[] bytes ? bytes.clone() : stored;
            weight += weightOf(stored);
        }
    }

    void resize(int capacity) {
        if (primitive) {
            numbers = Arrays.copyOf(numbers, capacity);
            nulls = Arrays.copyOf(nulls, capacity);
        } else {
            objects = Arrays.copyOf(objects, capacity);
        }
    }

    void clear() {
        Arrays.fill(nulls, false);
        Arrays.fill(objects, null);
        weight = 0;
    }

    private long numberOf(Object stored) {
        return switch (kind) {
            case BOOLEAN -> (Boolean) stored ? 1 : 0;
            case CHAR -> (Character) stored;
            case FLOAT -> Float.floatToRawIntBits((Float) stored);
            case DOUBLE -> Double.doubleToRawLongBits((Double) stored);
            default -> (Long) stored;
        };
    }

    private static long weightOf(@Nullable Object stored) {
        if (stored instanceof String text) {
            return 2L * text.length();
        } else if (stored instanceof byte[] bytes) {
            return bytes.length;
        } else if (stored instanceof BigDecimal decimal) {
            return decimal.precision() / 2;
        }
        return stored instanceof BigInteger whole ? whole.bitLength() / Byte.SIZE : 0;
    }
}
