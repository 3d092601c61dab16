package dev.rize.query.plan;

import dev.rize.spi.Cursor;
import dev.rize.table.schema.Index;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The keys of some rows, as many as a query may hold. */
final class RowKeys {
    private static final int BYTES_PER_KEY = 28;

    private final List<byte[]> keys = new ArrayList<>();
    private long bytes;

    /** Adds the rows of index entries, unless they are too many. */
    boolean addAll(Index index, Cursor entries) {
        while (bytes <= Sorter.BUDGET && entries.next()) {
            byte[] key = index.rowKey(entries);
            keys.add(key);
            bytes += BYTES_PER_KEY + key.length;
        }
        return bytes <= Sorter.BUDGET;
    }

    /** Each key once, in order. */
    List<byte[]> sorted() {
        keys.sort(Arrays::compareUnsigned);
        int kept = 0;
        for (byte[] key : keys) {
            if (kept == 0 || !Arrays.equals(keys.get(kept - 1), key)) {
                keys.set(kept++, key);
            }
        }
        return keys.subList(0, kept);
    }
}
