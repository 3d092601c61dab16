package dev.rize.dynamic;

import dev.rize.dynamic.rows.RowEdits;
import dev.rize.dynamic.rows.TableSource;
import dev.rize.error.SchemaException;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.List;
import java.util.Optional;

/**
 * The tables of a store, with or without classes. It is thread-safe on a database.
 *
 * <pre>{@code
 * StoredTable people = db.tables().create("people",
 *         FieldDefinition.of("id", int.class).autoIncrement(),
 *         FieldDefinition.of("name", String.class).required());
 * people.insert(Map.of("name", "Ada"));
 * }</pre>
 */
public final class StoredTables {
    private final Store store;
    private final boolean refusesScans;

    /** Called by {@code DataStore.tables()}. */
    @SuppressWarnings("exports")
    public StoredTables(Store store, boolean refusesScans) {
        this.store = store;
        this.refusesScans = refusesScans;
    }

    /** The stored names of all tables, sorted. Those of entities and of their links are among them. */
    public List<String> names() {
        try (View view = store.read()) {
            return view.catalog().tables().stream()
                    .map(Table::name)
                    .filter(name -> !name.startsWith("$"))
                    .sorted()
                    .toList();
        }
    }

    /** The table with a stored name, if there is one. On a new database a migration finds none. */
    public Optional<StoredTable> find(String name) {
        return names().contains(name) ? Optional.of(new StoredTable(source(name))) : Optional.empty();
    }

    /**
     * The table with a stored name.
     *
     * @throws SchemaException if there is none
     */
    public StoredTable get(String name) {
        return find(name)
                .orElseThrow(() -> new SchemaException("There is no table " + name + ". The tables are " + names()
                        + ". Use find where it may be absent, as in a migration, which also runs on a new database."));
    }

    /** Creates a table. Without a key field, its rows keep the order in which they were inserted. */
    public StoredTable create(String name, FieldDefinition... fields) {
        return create(name, List.of(fields));
    }

    /**
     * Creates a table. An ordinary transaction group commits the empty table at once, as it does those of entities.
     *
     * @throws SchemaException if there is one of that name
     */
    public StoredTable create(String name, List<FieldDefinition> fields) {
        store.create(catalog -> Definitions.newTable(name, fields, catalog), writer -> {});
        return new StoredTable(source(name));
    }

    /**
     * Creates a table with the fields and rows of a result, as a whole or not at all.
     *
     * @throws SchemaException if there is one of that name, or in an ordinary transaction group
     */
    public StoredTable create(String name, ResultTable rows) {
        requireWholeCreation(name);
        TableSource source = source(name);
        store.create(catalog -> Definitions.newTable(name, rows.fields(), catalog), writer -> {
            var edits = new RowEdits(writer, source);
            rows.forEach(row -> edits.insert(row.toMap()));
        });
        return new StoredTable(source);
    }

    /**
     * Creates a table with the rows of a selection from any store, as a whole or not at all. They may be more than the heap holds.
     * The fields keep their types. A selection of all fields also keeps the key, the indexes and the rules, but no relationship.
     *
     * @throws SchemaException if there is one of that name, or in an ordinary transaction group
     */
    public StoredTable create(String name, FieldSelection rows) {
        requireWholeCreation(name);
        rows.copyTo(store, name);
        return new StoredTable(source(name));
    }

    private void requireWholeCreation(String name) {
        if (!store.canAlter()) {
            throw new SchemaException("An ordinary transaction group cannot create " + name
                    + " together with its rows, as it commits a new table at once. Use the database itself or"
                    + " createExclusiveGroup(), or call create(name, result.fields()) and insert the rows.");
        }
    }

    private TableSource source(String name) {
        return new TableSource(store, refusesScans, name);
    }
}
