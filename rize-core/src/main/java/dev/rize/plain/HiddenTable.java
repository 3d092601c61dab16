package dev.rize.plain;

import dev.rize.spi.Spaces;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A table in which a data model keeps its rows, and so gets transactions, encryption, backup, verification and salvage. Its
 * name begins with a dollar sign. The first write creates it.
 */
public record HiddenTable(Store store, TableSpec spec) {
    /** Reads from one snapshot, or gives a fixed answer if there is no such table yet. */
    public <R> R read(BiFunction<Spaces, Table, R> work, R ifAbsent) {
        try (View view = store.read()) {
            Table table = view.catalog().table(spec.name());
            return table == null ? ifAbsent : work.apply(view.spaces(), table);
        }
    }

    /** Runs one batch, as a whole or not at all. On a database it holds the write lock, and so sees no other writer. */
    public <R> R write(BiFunction<TableWriter, Table, R> work) {
        List<R> result = new ArrayList<>(1);
        while (true) {
            store.write(writer -> {
                Table table = writer.catalog().table(spec.name());
                if (table != null) {
                    result.add(work.apply(writer, table));
                }
            });
            if (!result.isEmpty()) {
                return result.get(0);
            }
            store.define(List.of(spec));
        }
    }
}
