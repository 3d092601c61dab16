package dev.rize.spring.query;

import dev.rize.query.Attribute;
import dev.rize.query.Filter;
import java.util.List;
import java.util.function.BinaryOperator;

/** Joins any number of filters. */
final class Filters {
    private Filters() {}

    static <T> Filter<T> all(List<Filter<T>> filters, EntityInfo<T> entity) {
        return filters.isEmpty()
                ? Filters.<T>never(entity.keyPaths().get(0)).not()
                : join(filters, (left, right) -> left.and(right));
    }

    static <T> Filter<T> any(List<Filter<T>> filters, EntityInfo<T> entity) {
        return filters.isEmpty() ? never(entity.keyPaths().get(0)) : join(filters, (left, right) -> left.or(right));
    }

    /** Matches nothing, in terms of any path that the row has. */
    static <T> Filter<T> never(String path) {
        return new Attribute<T, Object>(path).in(List.of());
    }

    /** Joins one or more by halves, so that many do not nest deeply. */
    static <T> Filter<T> join(List<Filter<T>> filters, BinaryOperator<Filter<T>> operator) {
        int half = filters.size() / 2;
        return half == 0
                ? filters.get(0)
                : operator.apply(
                        join(filters.subList(0, half), operator),
                        join(filters.subList(half, filters.size()), operator));
    }
}
