package dev.rize;

import dev.rize.blob.Blobs;
import dev.rize.collection.StoredCollections;
import dev.rize.collection.view.CollectionOpener;
import dev.rize.contents.Contents;
import dev.rize.context.Session;
import dev.rize.document.DocumentStore;
import dev.rize.dynamic.StoredTables;
import dev.rize.mapping.Model;
import dev.rize.plain.KnownTypes;
import dev.rize.plain.ModelAccess;
import dev.rize.series.SeriesOptions;
import dev.rize.series.TimeSeries;
import dev.rize.series.store.Series;
import dev.rize.series.store.SeriesCatalog;
import dev.rize.setting.Settings;
import dev.rize.table.store.RoutedStore;
import dev.rize.table.store.Store;
import java.util.List;

/**
 * Somewhere to read and write: a {@link Database}, whose writes commit at once, or a {@link TransactionGroup}, whose
 * writes commit together. A {@link DbContext} works the same on both. A database is thread-safe, and a group serves one
 * thread at a time; the same holds for all that they give out.
 */
public abstract sealed class DataStore permits Database, TransactionGroup, RoutedDataStore, Migrations.MigrationStore {
    private final Store store;
    private final Model model;
    private final boolean refusesScans;
    private final KnownTypes types;

    DataStore(Store store, boolean refusesScans, KnownTypes types) {
        this.store = store;
        this.model = new Model();
        this.refusesScans = refusesScans;
        this.types = types;
    }

    /** Another store of the same database. */
    DataStore(Store store, DataStore database) {
        this.store = store;
        this.model = database.model;
        this.refusesScans = database.refusesScans;
        this.types = database.types;
    }

    /** Objects, maps and JSON in named collections, without a schema. */
    public final DocumentStore documents() {
        return new DocumentStore(access());
    }

    /** Values under string keys. */
    public final Settings settings() {
        return new Settings(access());
    }

    /** Bytes of any length under generated keys. */
    public final Blobs blobs() {
        return new Blobs(store);
    }

    /**
     * The time series of a name, whose rows are records with one {@code @Key} component. The first append creates it.
     *
     * @throws dev.rize.error.SchemaException if the record cannot be a row, or cannot hold what the series has stored
     */
    public final <R extends Record> TimeSeries<R> series(String name, Class<R> row) {
        return series(name, row, SeriesOptions.defaults());
    }

    /** The same, for a series that is unique or is stored in another way. */
    public final <R extends Record> TimeSeries<R> series(String name, Class<R> row, SeriesOptions options) {
        return new TimeSeries<>(Series.open(store, name, row, options));
    }

    /** The names of the time series, sorted. */
    public final List<String> seriesNames() {
        return new SeriesCatalog(store).names();
    }

    /**
     * Removes a time series with its rows and its definition, and says whether there was one.
     *
     * @throws dev.rize.error.SchemaException in an ordinary transaction group, which cannot drop
     */
    public final boolean dropSeries(String name) {
        return new SeriesCatalog(store).drop(name);
    }

    /** Queues, maps, sets and other collections that live in the database. */
    public final StoredCollections collections() {
        return new StoredCollections(access());
    }

    /** The tables, those of entities too, for use without classes. */
    public final StoredTables tables() {
        return new StoredTables(store, refusesScans);
    }

    /** Series, stored collections, settings and blobs as rows, for tools that do not have their classes. */
    public final Contents contents() {
        return new Contents(access());
    }

    final Session newSession() {
        return new Session(store instanceof RoutedStore routed ? routed.route().get() : store, model, refusesScans);
    }

    final Store store() {
        return store;
    }

    final boolean isOf(Database database) {
        return model == ((DataStore) database).model;
    }

    final KnownTypes types() {
        return types;
    }

    private ModelAccess access() {
        return new ModelAccess(store, refusesScans, types, new CollectionOpener(store, types));
    }
}
