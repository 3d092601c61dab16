package dev.rize.query;

import dev.rize.query.tree.Condition.Operator;

/**
 * A numeric field. It also compares with plain literals, so {@code Order_.total.gt(100)} works whether the total is a
 * {@code long}, a {@code double} or a {@code BigDecimal}.
 *
 * @param <T> the entity class
 * @param <N> the type of the field
 */
public final class NumberAttribute<T, N extends Number> extends Attribute<T, N> {
    /** Called by the generated metamodel. */
    public NumberAttribute(String name) {
        super(name);
    }

    /** Numerically equal to the value. */
    public Filter<T> eq(long value) {
        return equalTo(value);
    }

    /** Numerically different from the value, or null. */
    public Filter<T> ne(long value) {
        return equalTo(value).not();
    }

    /** Less than the value. */
    public Filter<T> lt(long value) {
        return compare(Operator.LESS, value);
    }

    /** Less than or equal to the value. */
    public Filter<T> le(long value) {
        return compare(Operator.AT_MOST, value);
    }

    /** Greater than the value. */
    public Filter<T> gt(long value) {
        return compare(Operator.GREATER, value);
    }

    /** Greater than or equal to the value. */
    public Filter<T> ge(long value) {
        return compare(Operator.AT_LEAST, value);
    }

    /** From {@code low} to {@code high}, both included. */
    public Filter<T> between(long low, long high) {
        return ge(low).and(le(high));
    }

    /** Numerically equal to the value. */
    public Filter<T> eq(double value) {
        return equalTo(value);
    }

    /** Numerically different from the value, or null. */
    public Filter<T> ne(double value) {
        return equalTo(value).not();
    }

    /** Less than the value. */
    public Filter<T> lt(double value) {
        return compare(Operator.LESS, value);
    }

    /** Less than or equal to the value. */
    public Filter<T> le(double value) {
        return compare(Operator.AT_MOST, value);
    }

    /** Greater than the value. */
    public Filter<T> gt(double value) {
        return compare(Operator.GREATER, value);
    }

    /** Greater than or equal to the value. */
    public Filter<T> ge(double value) {
        return compare(Operator.AT_LEAST, value);
    }

    /** From {@code low} to {@code high}, both included. */
    public Filter<T> between(double low, double high) {
        return ge(low).and(le(high));
    }
}
