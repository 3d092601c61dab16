package dev.rize.explorer.data;

import dev.rize.DataStore;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.FieldSelection;
import dev.rize.dynamic.StoredTable;
import dev.rize.query.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some fields of some rows of an item. It is immutable, and reads nothing until it is asked for a result. A mistake in the filter,
 * the sort or a field is a {@link dev.rize.error.QueryException} from then. Results agree with each other if the store is a read-only group, or
 * nobody writes.
 *
 * @param filter a filter string, or blank for all rows
 * @param fields names or dotted paths, or none for whole rows
 * @param sort a sort string such as {@code "~name, !age"}, or blank for the stored order
 */
public record Selection(
        DataStore store, Item item, String filter, List<String> fields, String sort, long skip, long limit) {
    public Selection {
        fields = List.copyOf(fields);
    }

    /** All of what {@link Inventory#find} finds. */
    public static Selection of(DataStore store, String name) {
        return new Selection(store, Inventory.find(store, name), "", List.of(), "", 0, Long.MAX_VALUE);
    }

    public Selection where(String other) {
        return new Selection(store, item, other, fields, sort, skip, limit);
    }

    public Selection select(List<String> other) {
        return new Selection(store, item, filter, other, sort, skip, limit);
    }

    public Selection orderBy(String other) {
        return new Selection(store, item, filter, fields, other, skip, limit);
    }

    /** Leaves out some rows, and stops after some more. {@code Long.MAX_VALUE} is no limit. */
    public Selection page(long skipped, long most) {
        return new Selection(store, item, filter, fields, sort, skipped, most);
    }

    /** The names in its rows, in order. For whole documents that takes a pass over them, and {@code id} comes first. */
    public List<String> columns() {
        if (item.section().isTabular()) {
            return tabular().fields().stream().map(FieldDefinition::name).toList();
        } else if (!fields.isEmpty() || item.section() != Section.DOCUMENTS) {
            return fields.isEmpty()
                    ? item.fieldNamesIn(store)
                    : fields.stream().distinct().toList();
        }
        Set<String> names = new LinkedHashSet<>(List.of("id"));
        try (Stream<DataRow> documents = query().stream()) {
            documents.forEach(document -> names.addAll(document.fieldNames()));
        }
        return List.copyOf(names);
    }

    /** The rows as they are needed, each in a new map with the values that a {@link DataRow} gives. Close the stream. */
    public Stream<Map<String, @Nullable Object>> rows() {
        if (item.section().isTabular()) {
            return tabular().stream().map(Selection::byPosition);
        }
        return query().stream().map(row -> fields.isEmpty() ? row.toMap() : DocumentPaths.pick(row.toMap(), fields));
    }

    /** The same in a list, given how many rows pass the filter. A page near the end is found from there. */
    public List<Map<String, @Nullable Object>> rowsAmong(long matching) {
        long size = Math.min(limit, matching - skip);
        if (size <= 0) {
            return List.of();
        } else if (!item.section().isTabular() || skip <= matching / 2) {
            try (Stream<Map<String, @Nullable Object>> rows = rows()) {
                return rows.toList();
            }
        }
        try (Stream<DataRow> rows = unpaged().backward().skip(matching - skip - size).limit(size).stream()) {
            List<Map<String, @Nullable Object>> found =
                    new ArrayList<>(rows.map(Selection::byPosition).toList());
            Collections.reverse(found);
            return found;
        }
    }

    /** The number of its rows. */
    public long count() {
        return query().count();
    }

    /** Says how it would run. */
    public String explain() {
        return item.section().isTabular() ? tabular().explain() : query().explain();
    }

    /** Of a table or series. */
    FieldSelection tabular() {
        FieldSelection rest = unpaged().skip(skip);
        return limit == Long.MAX_VALUE ? rest : rest.limit(limit);
    }

    /** Whole rows. */
    Query<DataRow> query() {
        Query<DataRow> rows = item.rowsIn(store);
        rows = filter.isBlank() ? rows : rows.where(filter);
        rows = (sort.isBlank() ? rows : rows.orderBy(sort)).skip(skip);
        return limit == Long.MAX_VALUE ? rows : rows.limit(limit);
    }

    private FieldSelection unpaged() {
        StoredTable table = item.tableIn(store);
        FieldSelection rows = fields.isEmpty()
                ? table.selectAll()
                : table.select(fields.get(0), fields.subList(1, fields.size()).toArray(String[]::new));
        rows = filter.isBlank() ? rows : rows.where(filter);
        return (sort.isBlank() ? rows : isLastFirst(table) ? rows.backward() : rows.orderBy(sort)).allowScans();
    }

    /** A sort would keep the rows of one index in their order, and so have to read the whole series. */
    private boolean isLastFirst(StoredTable table) {
        return item.section() == Section.SERIES
                && table.fields().stream()
                        .filter(FieldDefinition::isKey)
                        .flatMap(index -> Stream.of("!" + index.name(), "![" + index.name() + "]"))
                        .anyMatch(sort.strip()::equalsIgnoreCase);
    }

    private static Map<String, @Nullable Object> byPosition(DataRow row) {
        List<String> names = row.fieldNames();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), row.get(i));
        }
        return values;
    }
}
