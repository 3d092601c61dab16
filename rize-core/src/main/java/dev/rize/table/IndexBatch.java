package dev.rize.table;

import dev.rize.spi.Draft;
import dev.rize.table.schema.Index;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Index entries waiting to be written. Sorted first, they touch each page once and leave it full. */
final class IndexBatch {
    private final List<Edit> edits = new ArrayList<>();

    void add(Index index, @Nullable Object[] values, byte[] key) {
        edits.add(new Edit(index.space(), index.entryOf(values, key), Index.entryValue(key)));
    }

    void remove(Index index, @Nullable Object[] values, byte[] key) {
        edits.add(new Edit(index.space(), index.entryOf(values, key), null));
    }

    int size() {
        return edits.size();
    }

    void flush(Draft draft) {
        edits.sort(null); // stable, so the edits of one entry keep their order
        for (Edit edit : edits) {
            if (edit.value == null) {
                draft.delete(edit.space, edit.entry);
            } else {
                draft.put(edit.space, edit.entry, edit.value);
            }
        }
        edits.clear();
    }

    private static final class Edit implements Comparable<Edit> {
        final int space;
        final byte[] entry;
        final byte @Nullable [] value;

        Edit(int space, byte[] entry, byte @Nullable [] value) {
            this.space = space;
            this.entry = entry;
            this.value = value;
        }

        @Override
        public int compareTo(Edit other) {
            return space != other.space ? space - other.space : Arrays.compareUnsigned(entry, other.entry);
        }
    }
}
