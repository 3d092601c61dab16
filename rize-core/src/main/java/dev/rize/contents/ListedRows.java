package dev.rize.contents;

import dev.rize.document.store.DocumentRows;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueWriter;
import dev.rize.plain.Listing;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.DerivedRows;
import dev.rize.table.store.View;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a listing as a collection of documents, none of whose fields is indexed. They keep the keys that they have. */
final class ListedRows extends DerivedRows {
    private final Listing listing;
    private final @Nullable Table source;

    ListedRows(View base, String collection, Listing listing) {
        super(base, DocumentRows.spec(collection, Listing.NAMES));
        this.listing = listing;
        source = base.catalog().table(listing.table());
    }

    @Override
    public long estimate(int space, byte[] from, byte @Nullable [] to) {
        return source == null || space != table.space()
                ? 0
                : base.spaces().estimate(source.space(), listing.from(), listing.to());
    }

    @Override
    protected DerivedRows.Rows rows(byte[] from, byte @Nullable [] to, boolean descending) {
        byte[] start = Arrays.compareUnsigned(from, listing.from()) > 0 ? from : listing.from();
        byte[] last = listing.to();
        byte[] end = last == null || (to != null && Arrays.compareUnsigned(to, last) < 0) ? to : last;
        boolean none = source == null || (end != null && Arrays.compareUnsigned(start, end) >= 0);
        Table stored = source == null ? table : source;
        Cursor cursor =
                base.spaces().scan(stored.space(), start, none ? null : end, descending, none ? 0 : Long.MAX_VALUE);
        var row = new StoredRow(stored);
        return new DerivedRows.Rows() {
            @Override
            public boolean next() {
                while (cursor.next()) {
                    if (listing.shown().test(row.at(cursor))) {
                        return true;
                    }
                }
                return false;
            }

            @Override
            public byte[] key() {
                return cursor.key();
            }

            @Override
            public @Nullable Object[] values() {
                return new Object[] {0L, "", objectOf(listing.fields().apply(stored.decode(cursor.value())))};
            }
        };
    }

    private static byte[] objectOf(Map<String, byte[]> fields) {
        var object = new ByteArrayOutputStream();
        var head = new ValueWriter();
        head.writeUnsigned(Tagged.OBJECT);
        head.writeString(null);
        head.writeCount(fields.size());
        object.writeBytes(head.toArray());
        fields.forEach((name, value) -> {
            var label = new ValueWriter();
            label.writeString(name);
            object.writeBytes(label.toArray());
            object.writeBytes(value);
        });
        return object.toByteArray();
    }
}
