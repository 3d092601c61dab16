package dev.rize;

import dev.rize.context.Session;
import dev.rize.document.DocumentStore;
import dev.rize.dynamic.StoredTables;
import dev.rize.mapping.Model;
import dev.rize.plain.Handle;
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

    /** Objects, maps and JSON in named collections, without a schema. */
    public final DocumentStore documents() {
        return new DocumentStore(access());
    }

    /** Values under string keys. */
    public final Settings settings() {
        return new Settings(access());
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
        return new ModelAccess(store, refusesScans, types, Handle.Opener.NONE);
    }
}
