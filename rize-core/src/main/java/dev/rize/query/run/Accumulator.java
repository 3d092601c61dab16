package dev.rize.query.run;

import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.error.QueryException;
import dev.rize.query.tree.Term.Summary;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Works out one aggregate of one group, from values that are not null. */
final class Accumulator {
    private final Summary summary;
    private final StoredType type;
    private long count;
    private @Nullable Object extreme;

    // Whole numbers add up in a long for as long as they can, and binary ones with compensation for their rounding.
    private long whole;
    private BigDecimal exact = BigDecimal.ZERO;
    private double binary;
    private double lost;

    Accumulator(Summary summary, StoredType type) {
        this.summary = summary;
        this.type = type;
    }

    /** The type of an aggregate of values of some type. */
    static ValueType<?> resultOf(Summary summary, ValueType<?> values, StoredType stored) {
        if (summary == Summary.MIN || summary == Summary.MAX) {
            return values;
        } else if (summary == Summary.COUNT || (summary == Summary.SUM && stored.isWhole())) {
            return ValueType.of(Kind.LONG, Long.class);
        } else if (summary == Summary.AVERAGE || stored.isBinary()) {
            return ValueType.of(Kind.DOUBLE, Double.class);
        }
        return stored.kind() == Kind.BIG_INTEGER
                ? ValueType.of(Kind.BIG_INTEGER, BigInteger.class)
                : ValueType.of(Kind.BIG_DECIMAL, BigDecimal.class);
    }

    void add(Object value) {
        count++;
        if (summary == Summary.SUM || summary == Summary.AVERAGE) {
            addNumber(value);
        } else if (summary != Summary.COUNT && (extreme == null || beats(value, extreme))) {
            extreme = value;
        }
    }

    @Nullable
    Object result() {
        return switch (summary) {
            case COUNT -> Long.valueOf(count);
            case MIN, MAX -> extreme;
            case SUM -> sum();
            case AVERAGE -> count == 0 ? null : Double.valueOf(average());
        };
    }

    private double average() {
        if (type.isBinary()) {
            return binarySum() / count;
        }
        return exactSum()
                .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
                .doubleValue();
    }

    private boolean beats(Object value, Object best) {
        int order = Values.compare(type, value, best);
        return summary == Summary.MIN ? order < 0 : order > 0;
    }

    private void addNumber(Object value) {
        if (value instanceof Long next) {
            long sum = whole + next;
            boolean overflows = ((whole ^ sum) & (next ^ sum)) < 0;
            if (overflows) {
                exact = exactSum();
                whole = next;
            } else {
                whole = sum;
            }
        } else if (type.isBinary()) {
            double next = ((Number) value).doubleValue();
            double sum = binary + next;
            lost += Math.abs(binary) >= Math.abs(next) ? (binary - sum) + next : (next - sum) + binary;
            binary = sum;
        } else {
            exact = exact.add(value instanceof BigInteger large ? new BigDecimal(large) : (BigDecimal) value);
        }
    }

    private Object sum() {
        if (type.isBinary()) {
            return binarySum();
        } else if (!type.isWhole()) {
            return type.kind() == Kind.BIG_INTEGER ? exact.toBigInteger() : exact;
        }
        try {
            return exact.signum() == 0 ? whole : exactSum().longValueExact();
        } catch (ArithmeticException e) {
            throw new QueryException(
                    "A sum is too large for a long. Sum times(1) of the field, which is a BigDecimal.", e);
        }
    }

    private BigDecimal exactSum() {
        return exact.add(BigDecimal.valueOf(whole));
    }

    private double binarySum() {
        return Double.isFinite(binary) ? binary + lost : binary;
    }
}
