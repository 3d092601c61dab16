package dev.rize.collection.view;

import dev.rize.collection.Point;
import dev.rize.collection.PointMap;
import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import dev.rize.plain.Handle;
import java.util.Collection;

/** A bag of points, filed in {@link ZOrder}. */
final class StoredPoints<V> extends Elements<Point<V>> implements PointMap<V>, Handle {
    private final PointForm<V> points;
    private final Handle handle;

    StoredPoints(Shelf shelf, PointForm<V> points, Handle handle) {
        super(shelf, Range.ALL, points);
        this.points = points;
        this.handle = handle;
    }

    @Override
    boolean insert(Edit edit, Point<V> point) {
        points.append(edit, point);
        return true;
    }

    @Override
    public Collection<Point<V>> within(double minX, double minY, double maxX, double maxY) {
        if (minX > maxX || minY > maxY) {
            throw new IllegalArgumentException(
                    "The rectangle has a maximum below its minimum. Give minX, minY, maxX and maxY, in that order.");
        }
        return new Elements<>(shelf, new ZOrder(ZOrder.cellOf(minX, minY), ZOrder.cellOf(maxX, maxY)), points);
    }

    @Override
    public String address() {
        return handle.address();
    }
}
