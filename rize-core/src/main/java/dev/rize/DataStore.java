package dev.rize;

import dev.rize.collection.StoredCollections;
import dev.rize.collection.view.CollectionOpener;
import dev.rize.context.Session;
import dev.rize.dynamic.StoredTables;
import dev.rize.mapping.Model;
import dev.rize.plain.KnownTypes;
import dev.rize.plain.ModelAccess;
import dev.rize.setting.Settings;
import dev.rize.table.store.Store;

/**
 * Somewhere to read and write: a {@link Database}, whose writes commit at once, or a {@link TransactionGroup}, whose
 * writes commit together. A {@link DbContext} works the same on both.
 */
public abstract sealed class DataStore permits Database, TransactionGroup, Migrations.MigrationStore {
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

    /** Values under string keys. */
    public final Settings settings() {
        return new Settings(access());
    }

    /** Queues, maps, sets and other collections that live in the database. */
    public final StoredCollections collections() {
        return new StoredCollections(access());
    }

    /** The tables, those of entities too, for use without classes. */
    public final StoredTables tables() {
        return new StoredTables(store, refusesScans);
    }

    final Session newSession() {
        return new Session(store, model, refusesScans);
    }

    final KnownTypes types() {
        return types;
    }

    private ModelAccess access() {
        return new ModelAccess(store, refusesScans, types, new CollectionOpener(store, types));
    }
}
