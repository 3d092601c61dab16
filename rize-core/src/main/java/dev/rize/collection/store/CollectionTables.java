package dev.rize.collection.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.spi.Kind;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The hidden tables that all collections share. The first write creates them together.
 *
 * @param serials has no rows, and lends its sequence of generated keys to the entries
 */
record CollectionTables(Table entries, Table definitions, Table serials) {
    private static final TableSpec SERIALS = new TableSpec(
            "$collections.serials", List.of(new Column("number", StoredType.of(Kind.LONG))), List.of("number"));

    /** The innermost write during which this thread runs the application's code. */
    private static final ThreadLocal<@Nullable Callout> CALLOUT = new ThreadLocal<>();

    private record Callout(
            Store store,
            Spaces before,
            CollectionTables tables,
            @Nullable Callout outer) {}

    /** Reads from one snapshot, or gives a fixed answer if there are no tables yet. */
    static <R> R read(Store store, BiFunction<Spaces, CollectionTables, R> work, R ifAbsent) {
        Callout callout = calloutOn(store);
        if (callout != null) {
            return work.apply(callout.before, callout.tables);
        }
        return store.read(view -> {
            CollectionTables tables = in(view.catalog());
            return tables == null ? ifAbsent : work.apply(view.spaces(), tables);
        });
    }

    /** Runs one batch, as a whole or not at all. */
    static <R extends @Nullable Object> R write(Store store, BiFunction<TableWriter, CollectionTables, R> work) {
        return CollectionTables.<R>write(store, OnConflict.REPEAT, work);
    }

    private static <R extends @Nullable Object> R write(
            Store store, OnConflict onConflict, BiFunction<TableWriter, CollectionTables, R> work) {
        if (calloutOn(store) != null) {
            throw new IllegalStateException(
                    "Cannot write to a collection from a function that another write is running,"
                            + " such as that of compute or removeIf. Write before or after it, in a group if both must commit together.");
        }
        return store.<CollectionTables, R>write(
                onConflict, () -> List.of(EntryRows.SPEC, Definition.SPEC, SERIALS), CollectionTables::in, work);
    }

    /**
     * Runs a batch that calls the application's code. That code reads the collections as they were before the batch, so adding
     * a collection to itself comes to an end, and it cannot write to them, which would wait for this very batch or split it.
     */
    static <R extends @Nullable Object> R writeCallingOut(
            Store store, OnConflict onConflict, BiFunction<TableWriter, CollectionTables, R> work) {
        return CollectionTables.<R>write(store, onConflict, (writer, tables) -> {
            Callout outer = CALLOUT.get();
            try (Snapshot before = writer.snapshot()) {
                CALLOUT.set(new Callout(store, before, tables, outer));
                return work.apply(writer, tables);
            } finally {
                CALLOUT.set(outer);
            }
        });
    }

    @SuppressWarnings("ReferenceEquality") // a store is its identity
    private static @Nullable Callout calloutOn(Store store) {
        Callout callout = CALLOUT.get();
        while (callout != null && callout.store != store) {
            callout = callout.outer;
        }
        return callout;
    }

    private static @Nullable CollectionTables in(Catalog catalog) {
        Table entries = catalog.table(EntryRows.SPEC.name());
        Table definitions = catalog.table(Definition.SPEC.name());
        Table serials = catalog.table(SERIALS.name());
        return entries == null || definitions == null || serials == null
                ? null
                : new CollectionTables(entries, definitions, serials);
    }
}
