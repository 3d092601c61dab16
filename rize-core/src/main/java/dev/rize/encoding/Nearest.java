package dev.rize.encoding;

import dev.rize.error.LimitException;
import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A value of a numeric column's type such that no other lies between it and a given number.
 *
 * @param value null if the number is beyond every value of the type
 * @param side the sign of the number minus the value
 */
public record Nearest(@Nullable Object value, int side) {
    private static final int MAX_EXPONENT = 100_000;

    public static Nearest to(Number number, StoredType type) {
        boolean small = number instanceof Long
                || number instanceof Integer
                || number instanceof Short
                || number instanceof Byte;
        if (small && type.isWhole()) {
            return new Nearest(number.longValue(), 0);
        }
        boolean binary = number instanceof Double || number instanceof Float;
        if (type.kind() == Kind.DOUBLE || type.kind() == Kind.FLOAT) {
            return binary(number, binary, type.kind());
        }
        if (binary && !Double.isFinite(number.doubleValue())) {
            return new Nearest(null, number.doubleValue() < 0 ? -1 : 1);
        }
        if (type.kind() == Kind.BIG_DECIMAL) {
            // Someone who compares a price with 0.99 means the digits, not the nearest binary fraction.
            return new Nearest(binary ? digitsOf(number) : exactly(number), 0);
        }
        BigDecimal exact = exactly(number);
        long wholeDigits = exact.signum() == 0 ? 0 : (long) exact.precision() - exact.scale();
        if (wholeDigits > 19 && type.isWhole()) {
            return new Nearest(null, exact.signum());
        }
        if (exact.scale() < -MAX_EXPONENT) {
            throw new LimitException("A number has an exponent above " + MAX_EXPONENT
                    + ", and is too long to write out as a whole number. Use a smaller one.");
        }
        // Rounding writes out the power of ten, which for 1E-999999999 would take minutes.
        BigInteger floor = wholeDigits <= 0
                ? BigInteger.valueOf(Math.min(0, exact.signum()))
                : exact.setScale(0, RoundingMode.FLOOR).toBigInteger();
        int side = exact.compareTo(new BigDecimal(floor));
        if (type.kind() == Kind.BIG_INTEGER) {
            return new Nearest(floor, side);
        }
        return floor.bitLength() > 63 ? new Nearest(null, floor.signum()) : new Nearest(floor.longValue(), side);
    }

    public boolean isExact() {
        return side == 0;
    }

    private static Nearest binary(Number number, boolean isBinary, Kind kind) {
        Number value = kind == Kind.FLOAT ? (Number) number.floatValue() : (Number) number.doubleValue();
        double rounded = value.doubleValue();
        if (isBinary) {
            return new Nearest(value, Double.compare(number.doubleValue() + 0.0, rounded + 0.0));
        }
        return new Nearest(
                value,
                Double.isInfinite(rounded)
                        ? (rounded > 0 ? -1 : 1)
                        : exactly(number).compareTo(new BigDecimal(rounded)));
    }

    private static BigDecimal exactly(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        }
        if (number instanceof BigInteger integer) {
            return new BigDecimal(integer);
        }
        return number instanceof Double || number instanceof Float
                ? new BigDecimal(number.doubleValue())
                : BigDecimal.valueOf(number.longValue());
    }

    /** The fewest digits that give the number. Its {@code toString} would differ between JDKs. */
    private static BigDecimal digitsOf(Number binary) {
        var exact = new BigDecimal(binary.doubleValue());
        for (int digits = binary instanceof Float ? 6 : 15; ; digits++) {
            BigDecimal rounded =
                    exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
            if (binary instanceof Float
                    ? rounded.floatValue() == binary.floatValue()
                    : rounded.doubleValue() == binary.doubleValue()) {
                return rounded.setScale(Math.max(0, rounded.scale()));
            }
        }
    }
}
