package dev.rize.explorer.data;

import dev.rize.DataStore;
import dev.rize.contents.CollectionSummary;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.query.Query;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something in a database that has rows. All the settings are one item, and so are all the blobs.
 *
 * @param collection what a stored collection is, and otherwise null
 */
public record Item(Section section, String name, @Nullable CollectionSummary collection) {
    Item(Section section, String name) {
        this(section, name, null);
    }

    /** A name that no other item has, such as {@code series:ticks}. */
    public String id() {
        return section.word() + ":" + name;
    }

    /** In words, such as {@code table}, {@code documents} or {@code sorted map of each parent}. */
    public String kind() {
        return collection == null
                ? section.word()
                : collection.kind() + (collection.children() ? " of each parent" : "");
    }

    /**
     * The fields, key, indexes and relationships of a table or series.
     *
     * @throws IllegalStateException for any other item
     */
    public StoredTable tableIn(DataStore store) {
        return switch (section) {
            case TABLE -> store.tables().get(name);
            case SERIES -> store.contents().seriesTable(name);
            default -> throw new IllegalStateException(id() + " has no declared fields.");
        };
    }

    /** All its rows, whether or not the database refuses scans. */
    Query<DataRow> rowsIn(DataStore store) {
        Query<DataRow> rows = switch (section) {
            case TABLE, SERIES -> tableIn(store);
            case DOCUMENTS -> store.documents().query(name, DataRow.class);
            case COLLECTION, CHILDREN -> store.contents().entries(Objects.requireNonNull(collection));
            case SETTINGS -> store.contents().settings();
            case BLOBS -> store.contents().blobs();
        };
        return rows.allowScans();
    }

    /** The fields of every row, or none for documents, each of which has its own. */
    List<String> fieldNamesIn(DataStore store) {
        return switch (section) {
            case TABLE, SERIES ->
                tableIn(store).fields().stream().map(FieldDefinition::name).toList();
            case DOCUMENTS -> List.of();
            case COLLECTION, CHILDREN -> Objects.requireNonNull(collection).fieldNames();
            case SETTINGS -> List.of("key", "value");
            case BLOBS -> List.of("key", "length");
        };
    }
}
