package dev.rize.query;

import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.TreeFilter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored field, as a source of filters and orders. Numbers compare numerically, strings and enum names by code point,
 * and zoned times by instant. Attributes are immutable and thread-safe.
 *
 * @param <T> the entity class
 * @param <V> the type of the field
 */
public sealed class Attribute<T, V> permits NumberAttribute, StringAttribute {
    private final String name;

    /** Called by the generated metamodel. */
    public Attribute(String name) {
        this.name = name;
    }

    /** The name of the field in its class. */
    public final String name() {
        return name;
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

    /** Equal to one of the values. */
    @SafeVarargs
    public final Filter<T> in(@Nullable V... values) {
        List<@Nullable Object> copy = new ArrayList<>(values.length);
        for (V value : values) {
            copy.add(value);
        }
        return new TreeFilter<>(new Condition.In(name, copy));
    }

    /** Equal to one of the values. An empty collection matches nothing. */
    public final Filter<T> in(Collection<? extends @Nullable V> values) {
        return new TreeFilter<>(new Condition.In(name, new ArrayList<>(values)));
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
        return new Sort<>(this, false);
    }

    /** Largest first, with nulls after them. */
    public final Sort<T> desc() {
        return new Sort<>(this, true);
    }

    final Filter<T> equalTo(@Nullable Object value) {
        return new TreeFilter<>(new Condition.In(name, Collections.singletonList(value)));
    }

    final Filter<T> compare(Operator operator, Object value) {
        return new TreeFilter<>(new Condition.Compare(name, operator, value));
    }

    @Override
    public final String toString() {
        return name;
    }
}
