package dev.rize.query;

import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Summary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value of each row, as a source of filters, orders and results: a stored field, or something worked out from fields.
 * Numbers compare numerically, strings and enum names by code point, and zoned times by instant. Attributes are
 * immutable and thread-safe.
 *
 * @param <T> the entity class
 * @param <V> the type of the value
 */
public class Attribute<T, V> {
    final Term term;

    /** Called by the generated metamodel. A dot leads into an embedded value, and an empty name is the element of a collection. */
    public Attribute(String name) {
        this(new Term.Path(name.isEmpty() ? List.of() : List.of(name.split("\\.", -1))));
    }

    Attribute(Term term) {
        this.term = term;
    }

    /** The number of rows in a group. */
    public static <T> NumberAttribute<T, Long, Long> rows() {
        return new NumberAttribute<>(new Term.Aggregate(Summary.COUNT, new Term.Constant(1)));
    }

    /** Equal to the value, which may be null. */
    public final Filter<T> eq(@Nullable V value) {
        return equalTo(value);
    }

    /** Not equal to the value. A null field differs from every value but null. */
    public final Filter<T> ne(@Nullable V value) {
        return equalTo(value).not();
    }

    /** Less than the value. */
    public final Filter<T> lt(V value) {
        return compare(Operator.LESS, value);
    }

    /** Less than or equal to the value. */
    public final Filter<T> le(V value) {
        return compare(Operator.AT_MOST, value);
    }

    /** Greater than the value. */
    public final Filter<T> gt(V value) {
        return compare(Operator.GREATER, value);
    }

    /** Greater than or equal to the value. */
    public final Filter<T> ge(V value) {
        return compare(Operator.AT_LEAST, value);
    }

    /** From {@code low} to {@code high}, both included. */
    public final Filter<T> between(V low, V high) {
        return ge(low).and(le(high));
    }

    /** Equal to another value of the same row. */
    public final Filter<T> eqField(Attribute<T, ?> other) {
        return new TreeFilter<>(new Condition.Compare(term, Operator.EQUAL, other.term));
    }

    /** Less than another value of the same row. */
    public final Filter<T> ltField(Attribute<T, ?> other) {
        return new TreeFilter<>(new Condition.Compare(term, Operator.LESS, other.term));
    }

    /** Less than or equal to another value of the same row. */
    public final Filter<T> leField(Attribute<T, ?> other) {
        return new TreeFilter<>(new Condition.Compare(term, Operator.AT_MOST, other.term));
    }

    /** Equal to one of the values. */
    @SafeVarargs
    public final Filter<T> in(@Nullable V... values) {
        List<@Nullable Object> copy = new ArrayList<>(values.length);
        for (V value : values) {
            copy.add(value);
        }
        return new TreeFilter<>(new Condition.In(term, copy));
    }

    /** Equal to one of the values. An empty collection matches nothing. */
    public final Filter<T> in(Collection<? extends @Nullable V> values) {
        return new TreeFilter<>(new Condition.In(term, new ArrayList<>(values)));
    }

    /** Equal to one of the results of another query, which runs with this one and, on the same store, in its snapshot. */
    public final Filter<T> in(Projection<? extends @Nullable V> results) {
        return new TreeFilter<>(new Condition.InResults(term, results.subquery()));
    }

    /** Has no value. */
    public final Filter<T> isNull() {
        return equalTo(null);
    }

    /** Has a value. */
    public final Filter<T> isNotNull() {
        return isNull().not();
    }

    /** Smallest first, with nulls before them. */
    public final Sort<T> asc() {
        return new Sort<>(new Order(term, false));
    }

    /** Largest first, with nulls after them. */
    public final Sort<T> desc() {
        return new Sort<>(new Order(term, true));
    }

    /** The number of rows of a group in which this is not null. */
    public final NumberAttribute<T, Long, Long> count() {
        return new NumberAttribute<>(new Term.Aggregate(Summary.COUNT, term));
    }

    /** The least value of a group, or null if it has none. */
    public final Attribute<T, V> min() {
        return new Attribute<>(new Term.Aggregate(Summary.MIN, term));
    }

    /** The greatest value of a group, or null if it has none. */
    public final Attribute<T, V> max() {
        return new Attribute<>(new Term.Aggregate(Summary.MAX, term));
    }

    /** For {@link Query#updateAll}: gives this field a value. */
    public final Assignment<T> set(@Nullable V value) {
        return new Assignment<>(term, new Term.Constant(value));
    }

    /** For {@link Query#updateAll}: gives this field a value that is worked out from the row as it was. */
    public final Assignment<T> setTo(Attribute<T, ?> value) {
        return new Assignment<>(term, value.term);
    }

    final Filter<T> equalTo(@Nullable Object value) {
        return new TreeFilter<>(Conditions.equal(term, value));
    }

    final Filter<T> compare(Operator operator, Object value) {
        return new TreeFilter<>(Conditions.compare(term, operator, value));
    }

    @Override
    public final String toString() {
        return term.toString();
    }
}
