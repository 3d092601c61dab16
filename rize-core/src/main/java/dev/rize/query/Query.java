package dev.rize.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An immutable description of rows to read. Each step returns a new query, and nothing is read until a result is asked
 * for.
 *
 * <pre>{@code
 * List<Order> largest = shop.orders
 *         .where(Order_.customerName.startsWith("A"))
 *         .orderBy(Order_.total.desc())
 *         .limit(10)
 *         .include(Order_.orderItems)
 *         .toList();
 * }</pre>
 *
 * <p>A query sees what was saved, not unsaved edits. Rows come in key order unless another is given. A query runs on
 * its context, and so on one thread at a time.
 *
 * @param <T> the class of the results
 */
public abstract class Query<T> {
    protected Query() {}

    /** Keeps the rows that also match this filter. It goes before {@link #skip} and {@link #limit}. */
    public abstract Query<T> where(Filter<T> filter);

    /** Sorts by each step in turn, and then by ascending key. It replaces any earlier order. */
    @SafeVarargs
    public final Query<T> orderBy(Sort<T> first, Sort<T>... more) {
        List<Sort<T>> order = new ArrayList<>();
        order.add(first);
        for (Sort<T> sort : more) {
            order.add(sort);
        }
        return orderBy(order);
    }

    /** Sorts by each step in turn, and then by ascending key. It goes before {@link #skip} and {@link #limit}. */
    public abstract Query<T> orderBy(List<Sort<T>> order);

    /** Leaves out the first rows. */
    public abstract Query<T> skip(long rows);

    /** Stops after this many rows. */
    public abstract Query<T> limit(long rows);

    /** Loads a navigation with the results, from the same snapshot, so that it can be read after the context closes. */
    public abstract Query<T> include(Navigation<T, ?> navigation);

    /** Loads several navigations with the results. */
    @SafeVarargs
    public final Query<T> include(Navigation<T, ?> first, Navigation<T, ?>... more) {
        Query<T> query = include(first);
        for (Navigation<T, ?> navigation : more) {
            query = query.include(navigation);
        }
        return query;
    }

    /** Returns fresh objects that the context neither keeps nor saves. Their navigations still load. */
    public abstract Query<T> asNoTracking();

    /** Reads all results into a new list. */
    public abstract List<T> toList();

    /** Reads results as they are needed, from one snapshot. Close the stream if you do not read it to its end. */
    public abstract Stream<T> stream();

    /** Reads the first result. */
    public abstract Optional<T> first();

    /** Counts the results without making objects. */
    public abstract long count();

    /** Says how the query would run, naming the index that it uses. */
    public abstract String explain();
}
