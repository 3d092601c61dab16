package dev.rize.cluster.remote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One commit. Its entries and ranges may be walked more than once, and may be more than the heap holds.
 *
 * @param version the value that {@link Keys#VERSION} must have, where empty stands for none, or null if any will do
 * @param claims locks to take first, ascending from 1, each for all the ranges that hash to it
 * @param cleared the spaces to empty before the entries are written
 * @param entries in an order that is the same for every commit, so that locking them cannot deadlock
 */
@SuppressWarnings("ArrayRecordComponent")
public record Changes(
        byte @Nullable [] version,
        List<Integer> claims,
        List<Integer> cleared,
        Iterable<Change> entries,
        Iterable<Count> ranges) {
    private static final int CHUNK_ITEMS = 2000;
    private static final int CHUNK_BYTES = 2 << 20;

    /** How many entries a range must have before this commit's writes, and so after them. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Count(byte[] from, byte[] to, long before, long after) {}

    /** As many of the next entries as suit one message. */
    public static List<Change> nextEntries(Iterator<Change> entries) {
        List<Change> chunk = new ArrayList<>();
        for (long bytes = 0; chunk.size() < CHUNK_ITEMS && bytes < CHUNK_BYTES && entries.hasNext(); ) {
            Change change = entries.next();
            chunk.add(change);
            bytes += change.key().length + change.value().length;
        }
        return chunk;
    }

    public static List<Count> nextRanges(Iterator<Count> ranges, int most) {
        List<Count> chunk = new ArrayList<>();
        while (chunk.size() < most && ranges.hasNext()) {
            chunk.add(ranges.next());
        }
        return chunk;
    }

    /** The same, with one more entry, which sorts after the others. */
    Changes with(Change last) {
        return new Changes(
                version, claims, cleared, () -> Walk.join(List.of(entries, List.of(last)), Iterable::iterator), ranges);
    }
}
