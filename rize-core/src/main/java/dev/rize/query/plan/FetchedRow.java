package dev.rize.query.plan;

import dev.rize.cursor.ArrayCursor;
import dev.rize.error.CorruptionException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cursor over rows that are fetched by key, one at a time. */
abstract class FetchedRow extends ArrayCursor {
    /** How many reads a remote storage is told of at a time. */
    static final int ANNOUNCED = 256;

    static Cursor none() {
        return new FetchedRow() {
            @Override
            public boolean next() {
                return false;
            }
        };
    }

    /** The rows of index entries. */
    static Cursor along(Spaces spaces, Table table, Index index, Cursor entries) {
        return new FetchedRow() {
            @Override
            public boolean next() {
                return entries.next() && standOn(spaces, table, index.rowKey(entries));
            }
        };
    }

    /** The rows of keys that came from an index. */
    static Cursor along(Spaces spaces, Table table, List<byte[]> keys) {
        return ofKeys(spaces, table, keys, key -> fetch(spaces, table, key));
    }

    /** The rows of those keys that have one. */
    static Cursor ofAny(Spaces spaces, Table table, List<byte[]> keys) {
        return ofKeys(spaces, table, keys, key -> spaces.get(table.space(), key));
    }

    private static Cursor ofKeys(
            Spaces spaces, Table table, List<byte[]> keys, Function<byte[], byte @Nullable []> rowOf) {
        return new FetchedRow() {
            private int next;

            @Override
            public boolean next() {
                while (next < keys.size()) {
                    if (next % ANNOUNCED == 0 && spaces.isRemote()) {
                        spaces.prefetch(table.space(), keys.subList(next, Math.min(keys.size(), next + ANNOUNCED)));
                    }
                    byte[] key = keys.get(next++);
                    byte[] row = rowOf.apply(key);
                    if (row != null) {
                        return standOn(key, row);
                    }
                }
                return false;
            }
        };
    }

    /** The row of a key that came from an index. */
    static byte[] fetch(Spaces spaces, Table table, byte[] rowKey) {
        byte[] found = spaces.get(table.space(), rowKey);
        if (found == null) {
            throw new CorruptionException(
                    "An index of " + table.name()
                            + " lists a row that the table lacks. Run verify() to see how far the damage goes, and restore a backup.");
        }
        return found;
    }

    final boolean standOn(Spaces spaces, Table table, byte[] rowKey) {
        return standOn(rowKey, fetch(spaces, table, rowKey));
    }
}
