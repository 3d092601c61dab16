package dev.rize;

import dev.rize.context.Session;
import dev.rize.dynamic.StoredTables;
import dev.rize.mapping.Model;
import dev.rize.table.store.Store;

/**
 * Somewhere to read and write: a {@link Database}, whose writes commit at once, or a {@link TransactionGroup}, whose
 * writes commit together. A {@link DbContext} works the same on both.
 */
public abstract sealed class DataStore permits Database, TransactionGroup, Migrations.MigrationStore {
    private final Store store;
    private final Model model;
    private final boolean refusesScans;

    DataStore(Store store, boolean refusesScans) {
        this.store = store;
        this.model = new Model();
        this.refusesScans = refusesScans;
    }

    /** Another store of the same database. */
    DataStore(Store store, DataStore database) {
        this.store = store;
        this.model = database.model;
        this.refusesScans = database.refusesScans;
    }

    /** The tables, those of entities too, for use without classes. */
    public final StoredTables tables() {
        return new StoredTables(store, refusesScans);
    }

    final Session newSession() {
        return new Session(store, model, refusesScans);
    }
}
