package dev.rize.plain;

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
 * A table in which a data model keeps its rows, and so gets transactions, encryption, backup, verification and salvage. Its
 * name begins with a dollar sign. The first write creates it.
 */
public record HiddenTable(Store store, TableSpec spec) {
    /** Reads from one snapshot, or gives a fixed answer if there is no such table yet. */
    public <R> R read(BiFunction<Spaces, Table, R> work, R ifAbsent) {
        return store.read(view -> {
            Table table = tableIn(view.catalog());
            return table == null ? ifAbsent : work.apply(view.spaces(), table);
        });
    }

    /** Runs one batch, as a whole or not at all. On a database it acts as if there were no other writer, and may run again. */
    public <R> R write(BiFunction<TableWriter, Table, R> work) {
        return store.write(OnConflict.REPEAT, () -> List.of(spec), this::tableIn, work);
    }

    private @Nullable Table tableIn(Catalog catalog) {
        return catalog.table(spec.name(), spec.columns(), spec.key().size());
    }
}
