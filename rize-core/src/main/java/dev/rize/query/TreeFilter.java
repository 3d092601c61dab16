package dev.rize.query;

import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import java.util.Objects;

/** A condition as users hold it. */
record TreeFilter<T>(Condition condition) implements Filter<T> {
    /** The tree inside a filter. */
    static Condition conditionOf(Filter<?> filter) {
        return ((TreeFilter<?>) Objects.requireNonNull(filter, "filter")).condition;
    }

    @Override
    public Filter<T> and(Filter<T> other) {
        return new TreeFilter<>(Conditions.and(condition, conditionOf(other)));
    }

    @Override
    public Filter<T> or(Filter<T> other) {
        return new TreeFilter<>(Conditions.or(condition, conditionOf(other)));
    }

    @Override
    public Filter<T> not() {
        return new TreeFilter<>(Conditions.not(condition));
    }
}
