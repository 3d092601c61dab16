package dev.rize.table.store;

import dev.rize.spi.Draft;
import dev.rize.table.RowChange;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.function.Function;

/** The tables as a database or a transaction group shows them. */
public sealed interface Store permits Tables, Group, FrozenTable, RoutedStore, DerivedStore {
    /** The current state, until the view is closed. */
    View read();

    /** Applies a batch as a whole or not at all, and returns the changes that cascades added to it. */
    List<RowChange> write(Batch batch);

    /** Makes the catalog hold these tables, so that they can be written. */
    void define(List<TableSpec> specs);

    /** The same, if that needs no waiting for the application. Readers manage without. */
    void tryDefine(List<TableSpec> specs);

    /**
     * Adds a table and its first rows under the write lock, so that of two who find a name free only one takes it.
     *
     * @param spec the table, given the latest catalog
     */
    void create(Function<Catalog, TableSpec> spec, Batch rows);

    /** Whether it can {@link #alter}, which takes the write lock for as long as the transaction lasts. */
    boolean canAlter();

    /** Changes the schema in a way that may rename, rewrite or drop, as a whole or not at all. */
    void alter(Alteration alteration);

    /** Where a view that the application may keep open is made known. */
    LongReads longReads();

    /** Changes to rows. */
    @FunctionalInterface
    interface Batch {
        void writeTo(TableWriter writer);
    }

    /** A change of schema, which stores its own catalog. */
    @FunctionalInterface
    interface Alteration {
        void applyTo(Draft draft, Catalog catalog);
    }
}
