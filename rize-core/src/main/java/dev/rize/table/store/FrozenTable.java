package dev.rize.table.store;

import dev.rize.cursor.ArrayCursor;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.QueryException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One table on the heap that belongs to no database and never changes. Thread-safe. */
public final class FrozenTable extends ReadOnlyStore {
    private final Catalog catalog;
    private final NavigableMap<byte[], byte[]> rows = new TreeMap<>(Arrays::compareUnsigned);
    private final LongReads longReads = new LongReads();

    /** Takes a spec with no index but its key, and the values of the rows. */
    public FrozenTable(TableSpec spec, Iterator<@Nullable Object[]> values) {
        catalog = SchemaMerge.merge(Catalog.EMPTY, List.of(spec));
        Table table = table();
        var scratch = new ValueWriter();
        values.forEachRemaining(row -> rows.put(table.keyOf(row), table.encode(table.fullLayout(), row, scratch)));
    }

    public Table table() {
        return catalog.tables().iterator().next();
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public View read() {
        return new View(new Rows(), catalog);
    }

    @Override
    public LongReads longReads() {
        return longReads;
    }

    @Override
    QueryException unchangeable() {
        return new QueryException(
                "A result table never changes. Filter it into another, or copy it into a database with tables().create(name, result).");
    }

    private final class Rows implements Snapshot {
        @Override
        public byte @Nullable [] get(int space, byte[] key) {
            return rows.get(key);
        }

        @Override
        public Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
            NavigableMap<byte[], byte[]> range =
                    to == null ? rows.tailMap(from, true) : rows.subMap(from, true, to, false);
            return new Entries(
                    (descending ? range.descendingMap() : range).entrySet().iterator(), limit);
        }

        @Override
        public long estimate(int space, byte[] from, byte @Nullable [] to) {
            return rows.size();
        }

        @Override
        public long version() {
            return 0;
        }

        @Override
        public void close() {}
    }

    private static final class Entries extends ArrayCursor {
        private final Iterator<Map.Entry<byte[], byte[]>> entries;
        private long left;

        Entries(Iterator<Map.Entry<byte[], byte[]>> entries, long limit) {
            this.entries = entries;
            this.left = limit;
        }

        @Override
        public boolean next() {
            if (left <= 0 || !entries.hasNext()) {
                return false;
            }
            left--;
            Map.Entry<byte[], byte[]> entry = entries.next();
            return standOn(entry.getKey(), entry.getValue());
        }
    }
}
