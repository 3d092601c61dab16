package dev.rize.table.store;

import dev.rize.spi.Draft;
import dev.rize.table.RowChange;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tables as a database or a transaction group shows them. */
public sealed interface Store permits Tables, Group, ReadOnlyStore, RoutedStore {
    /** The current state, until the view is closed. */
    View read();

    /** Runs work on the current state. On a shared storage it runs again if the schema has changed, before it has read a row. */
    default <R extends @Nullable Object> R read(Function<View, R> work) {
        try (View view = read()) {
            return work.apply(view);
        }
    }

    /** The catalog as it was last seen. Another process may have changed it since. */
    default Catalog catalog() {
        try (View view = read()) {
            return view.catalog();
        }
    }

    /** Applies a batch as a whole or not at all, and returns the changes that cascades added to it. */
    List<RowChange> write(Batch batch);

    /**
     * Applies a batch that has a result, and first creates its tables if they are missing.
     *
     * @param find the tables in a catalog, or null
     */
    default <T, R extends @Nullable Object> R write(
            OnConflict onConflict,
            Supplier<List<TableSpec>> specs,
            Function<Catalog, @Nullable T> find,
            BiFunction<TableWriter, T, R> work) {
        List<R> result = new ArrayList<>(1);
        while (true) {
            write(Batch.of(onConflict, writer -> {
                result.clear();
                T tables = find.apply(writer.catalog());
                if (tables != null) {
                    result.add(work.apply(writer, tables));
                }
            }));
            if (!result.isEmpty()) {
                return result.get(0);
            }
            define(specs.get());
        }
    }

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

        default OnConflict onConflict() {
            return OnConflict.FAIL;
        }

        /** Forgets a run that was not stored, before the next. No transaction is open. */
        default void reset() {}

        static Batch of(OnConflict onConflict, Batch work) {
            return of(onConflict, work, () -> {});
        }

        static Batch of(OnConflict onConflict, Batch work, Runnable reset) {
            return new Batch() {
                @Override
                public void writeTo(TableWriter writer) {
                    work.writeTo(writer);
                }

                @Override
                public OnConflict onConflict() {
                    return onConflict;
                }

                @Override
                public void reset() {
                    reset.run();
                }
            };
        }
    }

    /** A change of schema, which stores its own catalog. */
    @FunctionalInterface
    interface Alteration {
        void applyTo(Draft draft, Catalog catalog);
    }
}
