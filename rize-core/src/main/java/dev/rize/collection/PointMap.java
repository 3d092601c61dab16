package dev.rize.collection;

import java.util.Collection;

/**
 * Stored points that are found by a rectangle, without a scan. They may repeat, and come in no promised order. The rules of
 * {@link StoredCollections} apply, those on threads too.
 *
 * <p>NaN, and a maximum below its minimum, are refused with {@link IllegalArgumentException}.
 */
public interface PointMap<V> extends Collection<Point<V>> {
    /** Adds a point. */
    default void put(double x, double y, V value) {
        add(new Point<>(x, y, value));
    }

    /** The points in a rectangle or on its edge, as a live view that can remove. A side may be infinite. */
    Collection<Point<V>> within(double minX, double minY, double maxX, double maxY);
}
