package dev.rize.collection;

import java.util.Collection;

/**
 * Stored intervals that are found by what they overlap, without a scan. They may overlap and repeat, and come in no promised
 * order. Both ends of an interval and of a search are included. The rules of {@link StoredCollections} apply, those on threads too.
 *
 * <p>NaN, and an end before its start, are refused with {@link IllegalArgumentException}.
 */
public interface IntervalMap<P, V> extends Collection<Interval<P, V>> {
    /** Adds an interval. */
    default void put(P start, P end, V value) {
        add(new Interval<>(start, end, value));
    }

    /** The intervals that contain a point, as a live view that can remove. */
    default Collection<Interval<P, V>> containing(P point) {
        return overlapping(point, point);
    }

    /** The intervals that share a point with a range, as a live view that can remove. */
    Collection<Interval<P, V>> overlapping(P from, P to);
}
