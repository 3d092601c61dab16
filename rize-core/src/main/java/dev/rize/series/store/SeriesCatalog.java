package dev.rize.series.store;

import dev.rize.spi.Spaces;
import dev.rize.table.SchemaChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaEdit;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Lists and drops the series of a store, without their records. */
public record SeriesCatalog(Store store) {
    /** An append that failed or was rolled back can leave empty tables without a head, which are no series. */
    public List<String> names() {
        try (View view = store.read()) {
            return view.catalog().tables().stream()
                    .map(Table::name)
                    .filter(table -> table.startsWith(Definition.TAIL))
                    .map(table -> table.substring(Definition.TAIL.length()))
                    .filter(name -> exists(view.spaces(), view.catalog(), name))
                    .sorted()
                    .toList();
        }
    }

    /** The hidden tables that hold the rows of a series. */
    public static List<String> tablesOf(String name) {
        return List.of(Definition.TAIL + name, Definition.BLOCKS + name);
    }

    public boolean drop(String name) {
        var existed = new AtomicBoolean();
        store.alter((draft, catalog) -> {
            if (catalog.table(Definition.TAIL + name) != null) {
                existed.set(exists(draft, catalog, name));
                draft.delete(table(catalog, Head.TABLE).space(), Head.keyOf(name));
                Catalog after = catalog;
                for (String prefix : List.of(Definition.TAIL, Definition.BLOCKS)) {
                    after = new SchemaEdit(after).dropTable(table(after, prefix + name));
                }
                SchemaChange.apply(draft, catalog, after);
            }
        });
        return existed.get();
    }

    private static boolean exists(Spaces spaces, Catalog catalog, String name) {
        return spaces.get(table(catalog, Head.TABLE).space(), Head.keyOf(name)) != null
                || Stream.of(Definition.TAIL, Definition.BLOCKS)
                        .anyMatch(prefix -> spaces.scan(
                                        table(catalog, prefix + name).space(), Window.START, null, false, 1)
                                .next());
    }

    private static Table table(Catalog catalog, String name) {
        Table table = catalog.table(name);
        if (table == null) {
            throw Catalog.misshapen(name);
        }
        return table;
    }
}
