package dev.rize.blob.store;

import dev.rize.plain.Listing;
import dev.rize.query.run.Results;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The keys that have blobs, without those that are only reserved. */
public final class BlobKeys extends Results<Long> {
    private final Cursor heads;
    private final StoredRow head;

    private BlobKeys(Spaces spaces, Table table) {
        heads = spaces.scan(table.space(), new byte[0], null);
        head = new StoredRow(table);
    }

    public static Results<Long> in(View view) {
        Table table = view.catalog().table(BlobRows.HEADS.name());
        return table == null ? Results.none() : new BlobKeys(view.spaces(), table);
    }

    /** Each blob as its key and its length. */
    public static Listing listing() {
        return new Listing(
                BlobRows.HEADS.name(),
                head -> head.value(BlobRows.LENGTH) != null,
                head -> new TreeMap<>(Map.of(
                        "key", Listing.tagged(head[BlobRows.KEY]), "length", Listing.tagged(head[BlobRows.LENGTH]))));
    }

    @Override
    public boolean next() {
        while (heads.next()) {
            if (head.at(heads).value(BlobRows.LENGTH) != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Long get() {
        return (Long) Objects.requireNonNull(head.value(BlobRows.KEY));
    }
}
