package dev.rize.table;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds rows that depend on no others, many at a time. Each is checked as it comes, so nothing is left to settle. */
public final class RowAppender {
    private static final int MAX_ROWS = 1000;
    private static final int MAX_BYTES = 1 << 20;

    private final Draft draft;
    private final BatchKeys sequences;
    private final Table table;
    private final Consumer<List<RowChange>> afterWrite;
    private final int[] checked;
    private final List<RowChange> changes = new ArrayList<>();
    private final List<byte[]> keys = new ArrayList<>();
    private final List<byte[]> rows = new ArrayList<>();
    private long bytes;

    /** No key of the table, written or waiting, is above it. */
    private byte[] highest;

    RowAppender(Draft draft, BatchKeys sequences, Table table, Consumer<List<RowChange>> afterWrite) {
        this.draft = draft;
        this.sequences = sequences;
        this.table = table;
        this.afterWrite = afterWrite;
        this.checked = columnsWithRules(table);
        Cursor last = draft.unchecked().scan(table.space(), new byte[0], null, true, 1);
        highest = last.next() ? last.key() : new byte[0];
    }

    /** Returns false, and adds nothing, if the row breaks a constraint. */
    public boolean add(@Nullable Object[] values, ValueWriter scratch) {
        for (int column : checked) {
            if (Constraints.ofValue(table.columns().get(column), values[column]) != null) {
                return false;
            }
        }
        byte[] key = table.keyOf(values);
        if (Arrays.compareUnsigned(key, highest) > 0) {
            // Asking has the commit check that no other process has added the key meanwhile.
            if (draft.isRemote() && draft.contains(table.space(), key)) {
                return false;
            }
            highest = key;
        } else {
            flush();
            if (draft.get(table.space(), key) != null) {
                return false;
            }
        }
        byte[] row = table.encode(table.fullLayout(), values, scratch);
        var change = new RowChange(table, key, null, row, null, values);
        sequences.observe(draft, change);
        changes.add(change);
        keys.add(key);
        rows.add(row);
        bytes += row.length;
        return true;
    }

    /** Whether it is time to flush. */
    public boolean isFull() {
        return rows.size() >= MAX_ROWS || bytes >= MAX_BYTES;
    }

    public void flush() {
        draft.putAll(table.space(), keys, rows);
        afterWrite.accept(changes);
        changes.clear();
        keys.clear();
        rows.clear();
        bytes = 0;
    }

    private static int[] columnsWithRules(Table table) {
        int[] columns = new int[table.columns().size()];
        int count = 0;
        for (int i = 0; i < columns.length; i++) {
            Column column = table.columns().get(i);
            if (column.required()
                    || column.maxSize() > 0
                    || !StoredType.isSingle(column.type().kind())) {
                columns[count++] = i;
            }
        }
        return Arrays.copyOf(columns, count);
    }
}
