package dev.rize.collection.view;

import dev.rize.collection.Point;
import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.StoredEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries as points. The key of an entry is the list of both coordinates, which unlike its position keeps the sign of a zero. */
record PointForm<V>(Codec<Object> coordinates, Codec<V> values) implements Form<Point<V>> {
    void append(Edit edit, Point<V> point) {
        edit.append(prefixOf(point), coordinates.writePair(point.x(), point.y()), values.write(point.value()));
    }

    @Override
    public Point<V> read(StoredEntry entry) {
        List<Object> place = coordinates.readPair(entry.key());
        return new Point<>((Double) place.get(0), (Double) place.get(1), values.read(entry.value()));
    }

    @Override
    public byte @Nullable [] identityOf(@Nullable Object element) {
        return element instanceof Point<?> point && !Double.isNaN(point.x()) && !Double.isNaN(point.y())
                ? Form.both(coordinates.writePair(point.x(), point.y()), values.identityOf(point.value()))
                : null;
    }

    @Override
    public Range rangeOf(Object element) {
        return Range.startingWith(prefixOf((Point<?>) element));
    }

    private static byte[] prefixOf(Point<?> point) {
        return ZOrder.interleave(ZOrder.cellOf(point.x(), point.y()));
    }
}
