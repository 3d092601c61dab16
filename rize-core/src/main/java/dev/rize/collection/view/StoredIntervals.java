package dev.rize.collection.view;

import dev.rize.collection.Interval;
import dev.rize.collection.IntervalMap;
import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import dev.rize.plain.Handle;
import java.util.Collection;

/** A bag of intervals, filed by {@link LengthClasses}. */
final class StoredIntervals<P, V> extends Elements<Interval<P, V>> implements IntervalMap<P, V>, Handle {
    private final IntervalForm<P, V> intervals;
    private final Handle handle;

    StoredIntervals(Shelf shelf, IntervalForm<P, V> intervals, Handle handle) {
        super(shelf, Range.ALL, intervals);
        this.intervals = intervals;
        this.handle = handle;
    }

    @Override
    boolean insert(Edit edit, Interval<P, V> interval) {
        intervals.append(edit, interval);
        return true;
    }

    @Override
    public Collection<Interval<P, V>> overlapping(P from, P to) {
        return new Elements<>(shelf, intervals.overlapping(from, to), intervals);
    }

    @Override
    public String address() {
        return handle.address();
    }
}
