package dev.rize.query;

import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Term;
import java.math.BigDecimal;

/**
 * A numeric field. It also compares with plain literals, so {@code Order_.total.gt(100)} works whether the total is a
 * {@code long}, a {@code double} or a {@code BigDecimal}. It is immutable.
 *
 * @param <T> the entity class
 * @param <N> the type of the value
 * @param <S> the type of a sum: {@code Long} for whole numbers, {@code Double} for binary ones, or else the same
 */
public final class NumberAttribute<T, N extends Number, S extends Number> extends Attribute<T, N> {
    /** Called by the generated metamodel. */
    public NumberAttribute(String name) {
        super(name);
    }

    NumberAttribute(Term term) {
        super(term);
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

    /** The exact sum, in which a binary number counts as its shortest digits. Null if either side is. */
    public NumberAttribute<T, BigDecimal, BigDecimal> plus(NumberAttribute<T, ?, ?> other) {
        return new NumberAttribute<>(new Term.Arithmetic(term, '+', other.term));
    }

    /** The exact sum with a constant. */
    public NumberAttribute<T, BigDecimal, BigDecimal> plus(Number other) {
        return new NumberAttribute<>(new Term.Arithmetic(term, '+', new Term.Constant(other)));
    }

    /** The exact difference, in which a binary number counts as its shortest digits. Null if either side is. */
    public NumberAttribute<T, BigDecimal, BigDecimal> minus(NumberAttribute<T, ?, ?> other) {
        return new NumberAttribute<>(new Term.Arithmetic(term, '-', other.term));
    }

    /** The exact difference with a constant. */
    public NumberAttribute<T, BigDecimal, BigDecimal> minus(Number other) {
        return new NumberAttribute<>(new Term.Arithmetic(term, '-', new Term.Constant(other)));
    }

    /** The exact product, in which a binary number counts as its shortest digits. Null if either side is. */
    public NumberAttribute<T, BigDecimal, BigDecimal> times(NumberAttribute<T, ?, ?> other) {
        return new NumberAttribute<>(new Term.Arithmetic(term, '*', other.term));
    }

    /** The exact product with a constant. */
    public NumberAttribute<T, BigDecimal, BigDecimal> times(Number other) {
        return new NumberAttribute<>(new Term.Arithmetic(term, '*', new Term.Constant(other)));
    }

    /** The sum of a group, which is zero if it has no values. */
    public NumberAttribute<T, S, S> sum() {
        return new NumberAttribute<>(new Term.Aggregate(Term.Summary.SUM, term));
    }

    /** The mean of a group, or null if it has no values. */
    public NumberAttribute<T, Double, Double> average() {
        return new NumberAttribute<>(new Term.Aggregate(Term.Summary.AVERAGE, term));
    }
}
