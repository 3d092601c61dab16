package dev.rize.table.store;

import dev.rize.error.LimitException;
import dev.rize.error.RizeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The writes of an ordinary group, sorted, on the heap. Each has a number, and a reader sees the writes up to its own, so a
 * stream is not disturbed by saves in the same group. One thread writes, and any may read.
 */
final class PrivateWrites {
    /** A skip-list node, a write, and the headers of two arrays. */
    private static final int BYTES_PER_WRITE = 112;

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

    PrivateWrites(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** The number of the last write. */
    long latest() {
        return writes;
    }

    /** Returns that number, and until {@link #release} keeps what each key had then. */
    long hold() {
        openSnapshots.incrementAndGet();
        return writes;
    }

    void release() {
        openSnapshots.decrementAndGet();
    }

    /** The last write of a key up to a number, if there is one. */
    @Nullable
    Write get(int space, byte[] key, long asOf) {
        var entries = spaces.get(space);
        return entries == null ? null : Write.asOf(entries.get(key), asOf);
    }

    NavigableMap<byte[], Write> within(int space, byte[] from, byte @Nullable [] to) {
        NavigableMap<byte[], Write> all = spaces.get(space);
        if (all == null || (to != null && Arrays.compareUnsigned(from, to) >= 0)) {
            return Collections.emptyNavigableMap();
        }
        return to == null ? all.tailMap(from, true) : all.subMap(from, true, to, false);
    }

    Set<Integer> spaces() {
        return spaces.keySet();
    }

    /** Gives each written key of a space, in order, with its value or null. */
    void forEach(int space, BiConsumer<byte[], byte @Nullable []> action) {
        spaces.getOrDefault(space, Collections.emptyNavigableMap())
                .forEach((key, write) -> action.accept(key, write.value));
    }

    /** Puts a value, or with null deletes. */
    void write(int space, byte[] key, byte @Nullable [] value) {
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

    void savepoint() {
        sinceSavepoint.clear();
        bytesAtSavepoint = bytes;
    }

    void rollbackToSavepoint() {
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

    /** Remembers a range in which a scan found nothing but deletes, unless there have been writes since it began. */
    void foundEmpty(int space, byte[] from, byte @Nullable [] to, long asOf) {
        if (asOf == writes) {
            emptied.computeIfAbsent(space, unused -> new EmptyRanges()).add(from, to, asOf);
        }
    }

    @Nullable
    EmptyRanges emptiedIn(int space) {
        return emptied.isEmpty() ? null : emptied.get(space);
    }

    void close() {
        closed = true;
    }

    void checkOpen() {
        if (closed) {
            throw new RizeException(
                    "The transaction that this stream reads has ended. Finish the stream before commit or rollback.");
        }
    }

    private static long cost(byte[] key, byte @Nullable [] value) {
        return (long) BYTES_PER_WRITE + key.length + (value == null ? 0 : value.length);
    }
}
