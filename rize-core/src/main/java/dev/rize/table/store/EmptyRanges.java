package dev.rize.table.store;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The ranges of one space that an overlay is known to have emptied. A scan starts beyond them, so taking the first entry again
 * and again does not pass over all that was taken before. Thread-safe.
 */
final class EmptyRanges {
    /** They count against no heap share, and forgetting them costs only time. */
    private static final int MOST = 4096;

    /** By their first key. They neither overlap nor touch. */
    private final NavigableMap<byte[], Empty> ranges = new TreeMap<>(Arrays::compareUnsigned);

    /** Where a range ends, if it does, and the number of the write since which it is empty. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Empty(byte @Nullable [] to, long since) {}

    synchronized void add(byte[] from, byte @Nullable [] to, long since) {
        Map.Entry<byte[], Empty> before = ranges.floorEntry(from);
        byte[] start = before != null && reaches(before.getValue().to, from) ? before.getKey() : from;
        byte[] end = to;
        for (var next = ranges.ceilingEntry(start);
                next != null && reaches(end, next.getKey());
                next = ranges.ceilingEntry(start)) {
            byte[] further = next.getValue().to;
            ranges.remove(next.getKey());
            end = further == null || !reaches(end, further) ? further : end;
        }
        if (ranges.size() > MOST) {
            ranges.clear();
        }
        ranges.put(start, new Empty(end, since));
    }

    /** Splits the range in which a key is given a value. */
    synchronized void fill(byte[] key) {
        Map.Entry<byte[], Empty> around = ranges.floorEntry(key);
        byte[] next = after(key);
        if (around != null && reaches(around.getValue().to, next)) {
            ranges.put(around.getKey(), new Empty(key, around.getValue().since));
            ranges.put(next, around.getValue());
        }
        if (ranges.size() > MOST) {
            ranges.clear();
        }
    }

    /** Joins the ranges that a deleted key has split. */
    synchronized void empty(byte[] key, long since) {
        byte[] next = after(key);
        if (ranges.containsKey(next)) {
            add(key, next, since);
        }
    }

    /** Where a forward scan of the writes up to a number may start. */
    synchronized byte[] from(byte[] from, byte @Nullable [] to, long asOf) {
        Map.Entry<byte[], Empty> around = ranges.floorEntry(from);
        if (around == null || around.getValue().since > asOf || !reaches(around.getValue().to, from)) {
            return from;
        }
        byte[] end = around.getValue().to;
        if (end == null) {
            return to == null ? from : to;
        }
        return to == null || reaches(to, end) ? end : to;
    }

    /** Where a backward scan may start. */
    synchronized byte @Nullable [] to(byte[] from, byte @Nullable [] to, long asOf) {
        Map.Entry<byte[], Empty> around = to == null ? ranges.lastEntry() : ranges.lowerEntry(to);
        if (around == null
                || around.getValue().since > asOf
                || (to == null ? around.getValue().to != null : !reaches(around.getValue().to, to))) {
            return to;
        }
        return reaches(from, around.getKey()) ? from : around.getKey();
    }

    private static boolean reaches(byte @Nullable [] end, byte[] key) {
        return end == null || Arrays.compareUnsigned(end, key) >= 0;
    }

    private static byte[] after(byte[] key) {
        return Arrays.copyOf(key, key.length + 1);
    }
}
