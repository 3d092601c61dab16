package dev.rize.table;

import dev.rize.spi.Draft;
import dev.rize.table.schema.Index;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Index entries waiting to be written. Sorted first, they touch each page once and leave it full. */
final class IndexBatch {
    private final Map<Index, List<Edit>> edits = new LinkedHashMap<>();
    private int size;

    /** Notes the entries that a changed row gains and loses, in each index of its table. */
    void follow(RowChange change) {
        @Nullable Object[] before = change.before();
        @Nullable Object[] after = change.after();
        for (Index index : change.table().indexes()) {
            if (before != null && after != null && index.hasElements()) {
                replace(index, before, after, change.key());
                continue;
            }
            if (before != null && after != null && index.agree(before, after)) {
                continue;
            }
            if (before != null) {
                remove(index, before, change.key());
            }
            if (after != null) {
                add(index, after, change.key());
            }
        }
    }

    void add(Index index, @Nullable Object[] values, byte[] key) {
        note(index, index.prefixesOf(values, true), key, Index.entryValue(key));
    }

    private void remove(Index index, @Nullable Object[] values, byte[] key) {
        note(index, index.prefixesOf(values, true), key, null);
    }

    /** For an index with any number of entries for a row, touches only those that differ. */
    private void replace(Index index, @Nullable Object[] before, @Nullable Object[] after, byte[] key) {
        Set<byte[]> gone = new TreeSet<>(Arrays::compareUnsigned);
        gone.addAll(index.prefixesOf(before, true));
        List<byte[]> added = new ArrayList<>(index.prefixesOf(after, true));
        added.removeIf(gone::remove);
        note(index, List.copyOf(gone), key, null);
        note(index, added, key, Index.entryValue(key));
    }

    int size() {
        return size;
    }

    void flush(Draft draft) {
        if (size == 0) {
            return;
        }
        for (Map.Entry<Index, List<Edit>> pending : edits.entrySet()) {
            int space = pending.getKey().space();
            pending.getValue().sort(null); // stable, so the edits of one entry keep their order
            for (Edit edit : pending.getValue()) {
                if (edit.value == null) {
                    draft.delete(space, edit.entry);
                } else {
                    draft.put(space, edit.entry, edit.value);
                }
            }
        }
        edits.clear();
        size = 0;
    }

    private void note(Index index, List<byte[]> prefixes, byte[] key, byte @Nullable [] entryValue) {
        List<Edit> pending = edits.get(index);
        if (pending == null) {
            pending = new ArrayList<>();
            edits.put(index, pending);
        }
        for (byte[] prefix : prefixes) {
            pending.add(new Edit(Index.entry(prefix, key), entryValue));
            size++;
        }
    }

    private static final class Edit implements Comparable<Edit> {
        final byte[] entry;
        final byte @Nullable [] value;

        // The first sixteen bytes, which decide most comparisons without a visit to the array.
        private final long first;
        private final long second;

        Edit(byte[] entry, byte @Nullable [] value) {
            this.entry = entry;
            this.value = value;
            first = word(entry, 0);
            second = word(entry, Long.BYTES);
        }

        private static long word(byte[] bytes, int from) {
            long word = 0;
            for (int i = from, end = Math.min(bytes.length, from + Long.BYTES); i < end; i++) {
                word |= (bytes[i] & 0xFFL) << (56 - 8 * (i - from));
            }
            return word;
        }

        @Override
        public int compareTo(Edit other) {
            if (first != other.first) {
                return Long.compareUnsigned(first, other.first);
            }
            return second != other.second
                    ? Long.compareUnsigned(second, other.second)
                    : Arrays.compareUnsigned(entry, other.entry);
        }
    }
}
