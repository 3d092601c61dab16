package dev.rize.collection.view;

import dev.rize.collection.Interval;
import dev.rize.collection.codec.Axis;
import dev.rize.collection.codec.Codec;
import dev.rize.collection.codec.KeyOrder;
import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Search;
import dev.rize.collection.store.StoredEntry;
import dev.rize.encoding.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Entries as intervals. The key of an entry is the list of both ends. */
final class IntervalForm<P, V> implements Form<Interval<P, V>> {
    private final Codec<P> bounds;
    private final Codec<V> values;
    private final ToLongFunction<Object> axis;
    private final KeyOrder order;

    IntervalForm(Codec<P> bounds, Codec<V> values) {
        this.bounds = bounds;
        this.values = values;
        axis = Axis.of(bounds.javaClass());
        order = KeyOrder.of(bounds.javaClass());
    }

    void append(Edit edit, Interval<P, V> interval) {
        check(interval.start(), interval.end());
        edit.append(
                prefixOf(interval), bounds.writePair(interval.start(), interval.end()), values.write(interval.value()));
    }

    Search overlapping(P from, P to) {
        check(from, to);
        byte[] lowest = order.bytesOf(from);
        byte[] highest = order.bytesOf(to);
        return new LengthClasses(axis.applyAsLong(from), axis.applyAsLong(to), entry -> {
            List<P> ends = bounds.readPair(entry.key());
            return Arrays.compareUnsigned(order.bytesOf(ends.get(1)), lowest) >= 0
                    && Arrays.compareUnsigned(order.bytesOf(ends.get(0)), highest) <= 0;
        });
    }

    @Override
    public Interval<P, V> read(StoredEntry entry) {
        List<P> ends = bounds.readPair(entry.key());
        return new Interval<>(ends.get(0), ends.get(1), values.read(entry.value()));
    }

    @Override
    public byte @Nullable [] identityOf(@Nullable Object element) {
        if (!(element instanceof Interval<?, ?> interval)
                || Values.isUnordered(interval.start())
                || Values.isUnordered(interval.end())) {
            return null;
        }
        byte[] ends = Form.both(bounds.identityOf(interval.start()), bounds.identityOf(interval.end()));
        return Form.both(ends, values.identityOf(interval.value()));
    }

    @Override
    public Range rangeOf(Object element) {
        return Range.startingWith(prefixOf((Interval<?, ?>) element));
    }

    private byte[] prefixOf(Interval<?, ?> interval) {
        return LengthClasses.prefixOf(axis.applyAsLong(interval.start()), axis.applyAsLong(interval.end()));
    }

    private void check(P start, P end) {
        if (order.compare(bounds.checked(start), bounds.checked(end)) > 0) {
            throw new IllegalArgumentException("The interval ends before it starts. Swap its ends.");
        }
    }
}
