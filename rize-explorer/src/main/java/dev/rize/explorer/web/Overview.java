package dev.rize.explorer.web;

import dev.rize.DataModel;
import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Statistics;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.explorer.data.Inventory;
import dev.rize.explorer.data.Item;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the page knows of the whole database. Its structure is quick to read, and its sizes follow in a request of their own. */
final class Overview {
    private Overview() {}

    static Object catalog(String name, DataStore store) {
        return Map.of(
                "name",
                name,
                "items",
                Inventory.items(store).stream()
                        .map(item -> describe(item, store))
                        .toList());
    }

    static Object sizes(Database database) {
        Inventory inventory = Inventory.of(database);
        Map<String, Object> items = new LinkedHashMap<>();
        for (Inventory.Entry entry : inventory.entries()) {
            items.put(
                    entry.item().id(),
                    entry.bytes().isPresent()
                            ? Map.of(
                                    "count",
                                    entry.count(),
                                    "bytes",
                                    entry.bytes().getAsLong())
                            : Map.of("count", entry.count()));
        }
        Statistics statistics = inventory.statistics();
        return Map.of(
                "file",
                statistics.fileBytes(),
                "live",
                statistics.liveBytes(),
                "collections",
                statistics.bytesOf(DataModel.COLLECTION),
                "items",
                items);
    }

    private static Object describe(Item item, DataStore store) {
        StoredTable table = item.section().isTabular() ? item.tableIn(store) : null;
        return Map.of(
                "id", item.id(),
                "name", item.name(),
                "section", item.section().word(),
                "kind", item.kind(),
                "canBeSaved", item.section().canBeSaved(),
                "fields",
                        table == null
                                ? List.of()
                                : table.fields().stream()
                                        .map(Overview::describe)
                                        .toList(),
                "indexes",
                        table == null
                                ? List.of()
                                : table.indexes().stream()
                                        .map(index -> Map.of("fields", index.fields(), "unique", index.unique()))
                                        .toList(),
                "relationships",
                        table == null
                                ? List.of()
                                : table.relationships().stream()
                                        .map(Overview::describe)
                                        .toList());
    }

    private static Object describe(FieldDefinition field) {
        return Map.of(
                "name",
                field.name(),
                "type",
                field.type(),
                "key",
                field.isKey(),
                "required",
                field.isRequired(),
                "numeric",
                Number.class.isAssignableFrom(field.javaType()));
    }

    private static Object describe(StoredTable.RelationshipDefinition key) {
        return Map.of(
                "name",
                key.name(),
                "fields",
                key.fields(),
                "target",
                key.target(),
                "targetFields",
                key.targetFields(),
                "onDelete",
                key.onDelete().name());
    }
}
