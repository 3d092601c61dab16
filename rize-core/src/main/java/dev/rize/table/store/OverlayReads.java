package dev.rize.table.store;

import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.table.store.PrivateWrites.Write;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** The reads of an overlay or of one of its snapshots: the private writes up to a number, and under them the stored state. */
abstract class OverlayReads implements Spaces {
    private static final int MAX_COUNTED = 256;

    final Snapshot base;
    final PrivateWrites writes;

    OverlayReads(Snapshot base, PrivateWrites writes) {
        this.base = base;
        this.writes = writes;
    }

    /** The number of the last write that it sees. */
    abstract long asOf();

    @Override
    public final byte @Nullable [] get(int space, byte[] key) {
        writes.checkOpen();
        Write write = writes.get(space, key, asOf());
        return write == null ? base.get(space, key) : write.value();
    }

    @Override
    public final Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return scanIndex(space, from, to, descending, limit, NO_ROWS);
    }

    @Override
    public OverlayCursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        writes.checkOpen();
        long asOf = asOf();
        EmptyRanges empty = writes.emptiedIn(space);
        byte[] start = empty == null || descending ? from : empty.from(from, to, asOf);
        byte[] end = empty == null || !descending ? to : empty.to(from, to, asOf);
        NavigableMap<byte[], Write> range = writes.within(space, start, end);
        var written = (descending ? range.descendingMap() : range).entrySet().iterator();
        Cursor stored =
                base.scanIndex(space, start, end, descending, written.hasNext() ? Long.MAX_VALUE : limit, rowSpace);
        return new OverlayCursor(writes, stored, written, asOf, descending, limit);
    }

    @Override
    public final long count(int space, byte[] from, byte @Nullable [] to) {
        writes.checkOpen();
        return writes.within(space, from, to).isEmpty()
                ? base.count(space, from, to)
                : Spaces.super.count(space, from, to);
    }

    @Override
    public final boolean isRemote() {
        return base.isRemote();
    }

    @Override
    public final void prefetch(int space, List<byte[]> keys) {
        base.prefetch(space, keys);
    }

    @Override
    public final void prefetchPrefixes(int space, List<byte[]> prefixes, int rowSpace) {
        base.prefetchPrefixes(space, prefixes, rowSpace);
    }

    /** Private writes fit the heap, so only the first of them are counted. */
    @Override
    public final long estimate(int space, byte[] from, byte @Nullable [] to) {
        long written = 0;
        for (var keys = writes.within(space, from, to).keySet().iterator();
                written < MAX_COUNTED && keys.hasNext();
                keys.next()) {
            written++;
        }
        return base.estimate(space, from, to) + written;
    }
}
