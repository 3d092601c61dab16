package dev.rize.table;

import dev.rize.table.schema.Table;
import org.jspecify.annotations.Nullable;

/** One row before and after a write, as bytes and as values. Null before is an insert, and null after a delete. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are never changed
public record RowChange(
        Table table,
        byte[] key,
        byte @Nullable [] rowBefore,
        byte @Nullable [] rowAfter,
        @Nullable Object @Nullable [] before,
        @Nullable Object @Nullable [] after) {
    boolean isDelete() {
        return before != null && after == null;
    }

    /** The length of both rows. */
    long bytes() {
        return (rowBefore == null ? 0L : rowBefore.length) + (rowAfter == null ? 0 : rowAfter.length);
    }
}
