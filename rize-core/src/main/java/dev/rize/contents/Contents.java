package dev.rize.contents;

import dev.rize.blob.store.BlobKeys;
import dev.rize.collection.store.CollectionListing;
import dev.rize.document.DocumentStore;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.StoredTable;
import dev.rize.dynamic.StoredTables;
import dev.rize.plain.Listing;
import dev.rize.plain.ModelAccess;
import dev.rize.query.Query;
import dev.rize.series.TimeSeries;
import dev.rize.series.store.Series;
import dev.rize.setting.store.SettingRows;
import dev.rize.table.store.DerivedStore;
import dev.rize.table.store.Store;
import java.util.List;

/**
 * Reads series, stored collections, settings and blobs without their classes. Tables need only {@code tables()}, and documents are
 * read as {@link DataRow} by {@code documents()}. No class is loaded or instantiated. It is thread-safe on a database.
 *
 * <pre>{@code
 * List<DataRow> spikes = db.contents().seriesTable("ticks").where("ask > 1.2").orderBy("!ask").limit(10).toList();
 * }</pre>
 *
 * <p>Entries, settings and blobs are filtered and sorted as documents are, by any path, and always by a scan.
 */
public final class Contents {
    private final ModelAccess access;

    /**
     * Called by {@code DataStore.contents()}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public Contents(ModelAccess access) {
        this.access = access;
    }

    /**
     * A series with every component that it has ever stored.
     *
     * @throws dev.rize.error.SchemaException if there is none of that name
     */
    public TimeSeries<DataRow> series(String name) {
        return new TimeSeries<>(Series.stored(access.store(), name));
    }

    /**
     * A series with the components, index and uniqueness of one in another store. The first append creates it.
     *
     * @throws dev.rize.error.SchemaException if the other has no such series, or this store has one that does not fit
     */
    public TimeSeries<DataRow> seriesLike(String name, Contents other) {
        return new TimeSeries<>(Series.stored(other.access.store(), name).in(access.store()));
    }

    /**
     * A series as a table that can only be read. Its key is the index, so a filter on that reads only the blocks that it needs.
     *
     * @throws dev.rize.error.SchemaException if there is no series of that name
     */
    public StoredTable seriesTable(String name) {
        Store store = access.store();
        Series<DataRow> series = Series.stored(store, name);
        var tables = new StoredTables(new DerivedStore(store, series::asTable), access.refusesScans());
        return tables.get(tables.names().get(0));
    }

    /** The stored collections by name, and after each name its children, if any parent has one. */
    public List<CollectionSummary> collections() {
        return CollectionListing.all(access.store()).stream()
                .map(each -> new CollectionSummary(each.name(), each.kind().noun(), each.children(), each.fieldNames()))
                .toList();
    }

    /** The entries of a collection in their stored order, which for a queue is that of taking them. */
    public Query<DataRow> entries(CollectionSummary collection) {
        return query(collection.name(), CollectionListing.of(collection.name(), collection.children()));
    }

    /** The settings in order of key, with the fields {@code key} and {@code value}. */
    public Query<DataRow> settings() {
        return query("settings", SettingRows.listing());
    }

    /** The blobs in order of key, with the fields {@code key} and {@code length}. */
    public Query<DataRow> blobs() {
        return query("blobs", BlobKeys.listing());
    }

    private Query<DataRow> query(String name, Listing listing) {
        String collection = name.isBlank() ? "entries" : name;
        var store = new DerivedStore(access.store(), view -> new ListedRows(view, collection, listing).view());
        return new DocumentStore(new ModelAccess(store, access.refusesScans(), access.types(), access.handles()))
                .query(collection, DataRow.class);
    }
}
