package dev.rize.table.store;

import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of one table that are worked out from a view, as a snapshot. The table's indexes have no entries. */
public abstract class DerivedRows implements Snapshot {
    protected final View base;
    protected final Table table;
    private final Catalog catalog;

    protected DerivedRows(View base, TableSpec spec) {
        this.base = base;
        catalog = SchemaMerge.merge(Catalog.EMPTY, List.of(spec));
        table = Objects.requireNonNull(catalog.table(spec.name()));
    }

    /** The rows with {@code from <= key < to}. */
    protected abstract Rows rows(byte[] from, byte @Nullable [] to, boolean descending);

    /** These rows with their catalog. Closing it closes the view that they come from. */
    public final View view() {
        return new View(this, catalog);
    }

    @Override
    public byte @Nullable [] get(int space, byte[] key) {
        Cursor row = scan(space, key, Arrays.copyOf(key, key.length + 1), false, 1);
        return row.next() ? row.value() : null;
    }

    @Override
    public final Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return new Encoded(rows(from, to, descending), space == table.space() ? limit : 0);
    }

    @Override
    public final long version() {
        return base.spaces().version();
    }

    @Override
    public final void close() {
        base.close();
    }

    /** Rows in the order of their keys. One that is only counted or skipped is never asked for its values. */
    public interface Rows {
        boolean next();

        byte[] key();

        @Nullable
        Object[] values();
    }

    private final class Encoded implements Cursor {
        private final Rows rows;
        private final ValueWriter scratch = new ValueWriter();
        private long left;
        private byte @Nullable [] row;

        Encoded(Rows rows, long limit) {
            this.rows = rows;
            this.left = limit;
        }

        @Override
        public boolean next() {
            row = null;
            left = left > 0 && rows.next() ? left - 1 : -1;
            return left >= 0;
        }

        @Override
        public byte[] key() {
            return rows.key();
        }

        @Override
        public byte[] valueArray() {
            if (row == null) {
                row = table.encode(table.fullLayout(), rows.values(), scratch);
            }
            return row;
        }

        @Override
        public int valueOffset() {
            return 0;
        }

        @Override
        public int valueLength() {
            return valueArray().length;
        }
    }
}
