package dev.rize.collection.store;

import java.util.Arrays;
import java.util.List;

/** Sorts entries by position. Comparing them in place would miss the processor's cache at each step, so it sorts numbers. */
final class Batches {
    private static final int HEAD_BYTES = 5;
    private static final int INDEX_BITS = Long.SIZE - HEAD_BYTES * Byte.SIZE;

    private Batches() {}

    /** Entries with equal positions keep their order. There are fewer than 2^24. */
    static StoredEntry[] sorted(List<StoredEntry> entries) {
        int shared = sharedBytes(entries);
        long[] heads = new long[entries.size()];
        for (int i = 0; i < heads.length; i++) {
            byte[] position = entries.get(i).position();
            long head = 0;
            for (int at = shared; at < shared + HEAD_BYTES; at++) {
                head = head << Byte.SIZE | (at < position.length ? position[at] & 0xFF : 0);
            }
            heads[i] = (head << INDEX_BITS | i) ^ Long.MIN_VALUE;
        }
        Arrays.sort(heads);
        var sorted = new StoredEntry[heads.length];
        Arrays.setAll(sorted, i -> entries.get((int) heads[i] & ((1 << INDEX_BITS) - 1)));
        for (int first = 0, end = 1; end <= heads.length; end++) {
            if (end == heads.length || heads[end] >>> INDEX_BITS != heads[first] >>> INDEX_BITS) {
                Arrays.sort(sorted, first, end, (a, b) -> Arrays.compareUnsigned(a.position(), b.position()));
                first = end;
            }
        }
        return sorted;
    }

    private static int sharedBytes(List<StoredEntry> entries) {
        byte[] first = entries.get(0).position();
        int shared = first.length;
        for (StoredEntry entry : entries) {
            int differs =
                    Arrays.mismatch(first, 0, shared, entry.position(), 0, Math.min(shared, entry.position().length));
            shared = differs < 0 ? shared : differs;
        }
        return shared;
    }
}
