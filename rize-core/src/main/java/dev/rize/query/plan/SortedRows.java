package dev.rize.query.plan;

import dev.rize.spi.Cursor;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stored rows in the order of a selection, as far as its page reaches. */
final class SortedRows extends FetchedRow {
    @SuppressWarnings("ArrayRecordComponent")
    private record Kept(byte[] key, byte[] row) {}

    private final Sorter<Kept> sorter;

    /** Takes the means to read the rows as often as needed. */
    SortedRows(Selection selection, Supplier<Cursor> rows) {
        sorter = new Sorter<>(
                selection.steps(),
                selection.page().end(),
                () -> new Pass(new StoredRow(selection.table()), rows.get()));
    }

    @Override
    public boolean next() {
        Kept next = sorter.next();
        return next != null && standOn(next.key, next.row);
    }

    /** Leaves out no more than so many rows before the first is read, and returns how many. */
    long skipUpTo(long rows) {
        return sorter.skipUpTo(rows);
    }

    private record Pass(StoredRow row, Cursor rows) implements Sorter.Input<Kept> {
        @Override
        public @Nullable Row next() {
            return rows.next() ? row.at(rows) : null;
        }

        @Override
        public byte[] key() {
            return rows.key();
        }

        @Override
        public Kept keep() {
            return new Kept(rows.key(), rows.value());
        }

        @Override
        public int weight() {
            return rows.valueLength();
        }
    }
}
