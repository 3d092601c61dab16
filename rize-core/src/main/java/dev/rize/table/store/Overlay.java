package dev.rize.table.store;

import dev.rize.error.LimitException;
import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes held in memory on top of a snapshot. Each write has a number, and a snapshot of the overlay sees the writes up
 * to its own, so a stream is not disturbed by saves in the same group.
 */
final class Overlay implements Draft {
    /** A skip-list node, a write, and the headers of two arrays. */
    private static final int BYTES_PER_WRITE = 112;

    private static final int MAX_COUNTED = 256;

    private final Snapshot base;
    private final long maxBytes;
    private final Map<Integer, NavigableMap<byte[], Write>> spaces = new ConcurrentHashMap<>();
    private final Map<Integer, EmptyRanges> emptied = new ConcurrentHashMap<>();
    private final List<Undo> sinceSavepoint = new ArrayList<>();
    private final AtomicInteger openSnapshots = new AtomicInteger();
    private long writes;
    private long bytes;
    private long bytesAtSavepoint;
    private volatile boolean closed;

    /** A value, or null for a delete, with the earlier writes of its key that a snapshot may still need. */
    @SuppressWarnings("ArrayRecordComponent")
    record Write(
            long number, byte @Nullable [] value, @Nullable Write earlier) {
        static @Nullable Write asOf(@Nullable Write latest, long number) {
            Write write = latest;
            while (write != null && write.number > number) {
                write = write.earlier;
            }
            return write;
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Undo(
            NavigableMap<byte[], Write> space,
            byte[] key,
            @Nullable Write write) {}

    Overlay(Snapshot base, long maxBytes) {
        this.base = base;
        this.maxBytes = maxBytes;
    }

    Snapshot base() {
        return base;
    }

    @Override
    public byte @Nullable [] get(int space, byte[] key) {
        return getAsOf(writes, space, key);
    }

    @Override
    public Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return scanIndex(space, from, to, descending, limit, NO_ROWS);
    }

    @Override
    public Cursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        return scanAsOf(writes, space, from, to, descending, limit, rowSpace)
                .reportingTo(space, descending ? to : from);
    }

    @Override
    public boolean isRemote() {
        return base.isRemote();
    }

    @Override
    public void prefetch(int space, List<byte[]> keys) {
        base.prefetch(space, keys);
    }

    @Override
    public void prefetchPrefixes(int space, List<byte[]> prefixes, int rowSpace) {
        base.prefetchPrefixes(space, prefixes, rowSpace);
    }

    /** Private writes fit the heap, so only the first of them are counted. */
    @Override
    public long estimate(int space, byte[] from, byte @Nullable [] to) {
        long written = 0;
        for (var keys = written(space, from, to).keySet().iterator();
                written < MAX_COUNTED && keys.hasNext();
                keys.next()) {
            written++;
        }
        return base.estimate(space, from, to) + written;
    }

    @Override
    public void put(int space, byte[] key, byte[] value) {
        write(space, key, value);
    }

    @Override
    public void delete(int space, byte[] key) {
        write(space, key, null);
    }

    @Override
    public Snapshot snapshot() {
        openSnapshots.incrementAndGet();
        return new Frozen(writes);
    }

    @Override
    public void savepoint() {
        sinceSavepoint.clear();
        bytesAtSavepoint = bytes;
    }

    @Override
    public void rollbackToSavepoint() {
        emptied.clear();
        writes++; // so that no open cursor reports what it saw before
        for (int i = sinceSavepoint.size() - 1; i >= 0; i--) {
            Undo undo = sinceSavepoint.get(i);
            if (undo.write == null) {
                undo.space.remove(undo.key);
            } else {
                undo.space.put(undo.key, undo.write);
            }
        }
        sinceSavepoint.clear();
        bytes = bytesAtSavepoint;
    }

    /** Gives each written key of a space, in order, with its value or null. */
    void forEachWrite(int space, BiConsumer<byte[], byte @Nullable []> action) {
        spaces.getOrDefault(space, Collections.emptyNavigableMap())
                .forEach((key, write) -> action.accept(key, write.value));
    }

    void copyTo(Draft target) {
        for (int space : spaces.keySet()) {
            forEachWrite(space, (key, value) -> {
                if (value == null) {
                    target.delete(space, key);
                } else {
                    target.put(space, key, value);
                }
            });
        }
    }

    void close() {
        closed = true;
        base.close();
    }

    void checkOpen() {
        if (closed) {
            throw new RizeException(
                    "The transaction that this stream reads has ended. Finish the stream before commit or rollback.");
        }
    }

    private void write(int space, byte[] key, byte @Nullable [] value) {
        var entries = spaces.computeIfAbsent(space, unused -> new ConcurrentSkipListMap<>(Arrays::compareUnsigned));
        EmptyRanges empty = emptiedIn(space);
        if (empty != null && value != null) {
            empty.fill(key);
        } else if (empty != null) {
            empty.empty(key, writes + 1);
        }
        Write earlier = openSnapshots.get() > 0 ? entries.get(key) : null;
        Write replaced = entries.put(key, new Write(++writes, value, earlier));
        sinceSavepoint.add(new Undo(entries, key, replaced));
        bytes += cost(key, value) - (replaced == null || earlier != null ? 0 : cost(key, replaced.value));
        if (bytes > maxBytes) {
            throw new LimitException("The writes of this transaction group need more than its " + (maxBytes >> 10)
                    + " KiB of the heap. Use createExclusiveGroup(), which may be larger than memory,"
                    + " or raise Rize.builder().groupHeapShare(...).");
        }
    }

    /** Remembers a range in which a scan found nothing but deletes, unless there have been writes since it began. */
    void foundEmpty(int space, byte[] from, byte @Nullable [] to, long asOf) {
        if (asOf == writes) {
            emptied.computeIfAbsent(space, unused -> new EmptyRanges()).add(from, to, asOf);
        }
    }

    private @Nullable EmptyRanges emptiedIn(int space) {
        return emptied.isEmpty() ? null : emptied.get(space);
    }

    private static long cost(byte[] key, byte @Nullable [] value) {
        return (long) BYTES_PER_WRITE + key.length + (value == null ? 0 : value.length);
    }

    private byte @Nullable [] getAsOf(long number, int space, byte[] key) {
        checkOpen();
        var entries = spaces.get(space);
        Write write = entries == null ? null : Write.asOf(entries.get(key), number);
        return write == null ? base.get(space, key) : write.value;
    }

    private MergingCursor scanAsOf(
            long number,
            int space,
            byte[] lowest,
            byte @Nullable [] above,
            boolean descending,
            long limit,
            int rowSpace) {
        checkOpen();
        EmptyRanges empty = emptiedIn(space);
        byte[] from = empty == null || descending ? lowest : empty.from(lowest, above, number);
        byte[] to = empty == null || !descending ? above : empty.to(lowest, above, number);
        NavigableMap<byte[], Write> range = written(space, from, to);
        var written = (descending ? range.descendingMap() : range).entrySet().iterator();
        Cursor stored =
                base.scanIndex(space, from, to, descending, written.hasNext() ? Long.MAX_VALUE : limit, rowSpace);
        return new MergingCursor(this, stored, written, number, descending, limit);
    }

    private NavigableMap<byte[], Write> written(int space, byte[] from, byte @Nullable [] to) {
        NavigableMap<byte[], Write> all = spaces.get(space);
        if (all == null || (to != null && Arrays.compareUnsigned(from, to) >= 0)) {
            return Collections.emptyNavigableMap();
        }
        return to == null ? all.tailMap(from, true) : all.subMap(from, true, to, false);
    }

    private final class Frozen implements Snapshot {
        private final long number;
        private boolean released;

        Frozen(long number) {
            this.number = number;
        }

        @Override
        public long version() {
            return base.version();
        }

        @Override
        public byte @Nullable [] get(int space, byte[] key) {
            return getAsOf(number, space, key);
        }

        @Override
        public Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
            return scanAsOf(number, space, from, to, descending, limit, NO_ROWS);
        }

        @Override
        public Cursor scanIndex(
                int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
            return scanAsOf(number, space, from, to, descending, limit, rowSpace);
        }

        @Override
        public boolean isRemote() {
            return base.isRemote();
        }

        @Override
        public void prefetch(int space, List<byte[]> keys) {
            base.prefetch(space, keys);
        }

        @Override
        public void prefetchPrefixes(int space, List<byte[]> prefixes, int rowSpace) {
            base.prefetchPrefixes(space, prefixes, rowSpace);
        }

        @Override
        public long count(int space, byte[] from, byte @Nullable [] to) {
            checkOpen();
            return written(space, from, to).isEmpty()
                    ? base.count(space, from, to)
                    : Snapshot.super.count(space, from, to);
        }

        @Override
        public long estimate(int space, byte[] from, byte @Nullable [] to) {
            return Overlay.this.estimate(space, from, to);
        }

        @Override
        public synchronized void close() {
            if (!released) {
                released = true;
                openSnapshots.decrementAndGet();
            }
        }
    }
}
