package dev.rize.query;

/**
 * A condition on the rows of one entity class, such as {@code Order_.total.gt(100).and(Order_.note.isNull())}.
 * Filters are immutable and thread-safe.
 *
 * <p>Logic is two-valued, as in Java: null equals only null, and is neither less nor greater than anything.
 *
 * @param <T> the entity class
 */
@SuppressWarnings("AmbiguousMethodReference") // both spellings of not read well, and a lambda tells them apart
public sealed interface Filter<T> permits TreeFilter {
    /** Matches the rows that match both. */
    Filter<T> and(Filter<T> other);

    /** Matches the rows that match either. */
    Filter<T> or(Filter<T> other);

    /** Matches exactly the rows that this filter does not. */
    Filter<T> not();

    /** Matches the rows that match every filter. */
    @SafeVarargs
    static <T> Filter<T> and(Filter<T> first, Filter<T> second, Filter<T>... more) {
        Filter<T> all = first.and(second);
        for (Filter<T> filter : more) {
            all = all.and(filter);
        }
        return all;
    }

    /** Matches the rows that match at least one filter. */
    @SafeVarargs
    static <T> Filter<T> or(Filter<T> first, Filter<T> second, Filter<T>... more) {
        Filter<T> any = first.or(second);
        for (Filter<T> filter : more) {
            any = any.or(filter);
        }
        return any;
    }

    /** Matches exactly the rows that the filter does not. */
    static <T> Filter<T> not(Filter<T> filter) {
        return filter.not();
    }
}
