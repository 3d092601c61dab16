package dev.rize.dynamic;

import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.rows.RowEdits;
import dev.rize.dynamic.rows.TableShape;
import dev.rize.dynamic.rows.TableSource;
import dev.rize.query.Query;
import dev.rize.query.run.BulkWrite;
import dev.rize.query.text.FilterParser;
import dev.rize.query.tree.Request;
import dev.rize.table.schema.Table;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table without a class: the query for all its rows, and the way to write them. Each write is whole or absent, takes
 * effect at once, and meets every constraint. No context sees it until it loads the rows again. It is thread-safe on a
 * database.
 *
 * <p>A value may be of any class that its field holds without loss, and text is read as in a filter string.
 */
public final class StoredTable extends Query<DataRow> {
    private final TableSource source;

    /** An index, with its fields as in a sort string. */
    public record IndexDefinition(List<String> fields, boolean unique) {}

    /** A foreign key. A filter follows it by its name, as in {@code "customer.city = 'Oslo'"}. */
    public record RelationshipDefinition(
            String name, List<String> fields, String target, List<String> targetFields, OnDelete onDelete) {}

    StoredTable(TableSource source) {
        super(source);
        this.source = source;
    }

    /** Its stored name. */
    public String name() {
        return source.name();
    }

    /** Its fields, as they are stored now. */
    public List<FieldDefinition> fields() {
        return Definitions.of(source.shape());
    }

    /** Its indexes other than the key. */
    public List<IndexDefinition> indexes() {
        Table table = source.shape().table();
        return table.indexes().stream()
                .map(index -> new IndexDefinition(
                        index.parts().stream()
                                .map(part -> part.nameIn(table.columns()))
                                .toList(),
                        index.isUnique()))
                .toList();
    }

    /** The foreign keys that it holds. */
    public List<RelationshipDefinition> relationships() {
        return source.shape().table().foreignKeys().stream()
                .map(key -> new RelationshipDefinition(
                        key.name(), key.columns(), key.target(), key.targetColumns(), key.onDelete()))
                .toList();
    }

    /** The means to add, rename, convert and drop its fields, its indexes and itself. */
    public TableSchema schema() {
        return new TableSchema(source);
    }

    /** The row with this key, given part by part. */
    public Optional<DataRow> find(Object... key) {
        return source.read(view -> {
            TableShape shape = source.shapeIn(view.catalog());
            byte[] encoded = shape.keyFrom(key);
            return Optional.ofNullable(
                            encoded == null
                                    ? null
                                    : view.spaces().get(shape.table().space(), encoded))
                    .map(row -> shape.row(shape.table().decode(row)));
        });
    }

    /** Starts a selection of all fields into a result table. */
    public FieldSelection selectAll() {
        return FieldSelection.of(source, source.shape().fieldNames());
    }

    /** Starts a selection into a result table. A dot leads into an embedded value or along a relationship. */
    public FieldSelection select(String first, String... more) {
        return FieldSelection.of(
                source, Stream.concat(Stream.of(first), Stream.of(more)).toList());
    }

    /** Adds a row, and returns it with its key and the defaults of the fields that were not given. */
    public DataRow add(Map<String, ?> values) {
        return edit(rows -> rows.insert(values));
    }

    /**
     * Adds rows in one step, and returns their number. Outside an ordinary group they may be more than the heap holds.
     *
     * @throws dev.rize.error.ConstraintException with the position of the row at fault
     */
    public long addAll(Iterable<? extends Map<String, ?>> rows) {
        return edit(OnConflict.reading(rows), edits -> edits.insertAll(rows));
    }

    /**
     * Like {@link #addAll(Iterable)}, for rows that each have one value for every named field. This is the fastest way
     * to load a table. No array is kept, so one may be filled again for each row.
     */
    public long addAll(List<String> fields, Iterable<? extends @Nullable Object[]> rows) {
        return edit(OnConflict.reading(rows), edits -> edits.insertAll(fields, rows));
    }

    /** Sets some fields of the row with a key, and says whether there is one. */
    public boolean update(Map<String, ?> values, Object... key) {
        return edit(rows -> rows.update(key, values));
    }

    /** Sets some fields of the rows that match a filter string, and returns their number. */
    public long updateWhere(Map<String, ?> values, String filter, @Nullable Object... arguments) {
        Request request =
                Request.all(source.refusesScans()).where(FilterParser.parse(source.shape(), filter, arguments));
        return edit(rows -> rows.updateAll(new BulkWrite(source, request, null)::rows, values));
    }

    /** Sets a field of every row that has it to what a function makes of that row, and returns the number of all rows. */
    public long fill(String field, Function<DataRow, ?> value) {
        return edit(OnConflict.PREVENT, rows -> rows.fill(field, value));
    }

    /** Removes the row with a key, and says whether there was one. For the rows of a filter, use {@code where(...).deleteAll()}. */
    public boolean remove(Object... key) {
        return edit(rows -> rows.delete(key));
    }

    private <R> R edit(Function<RowEdits, R> work) {
        return edit(OnConflict.REPEAT, work);
    }

    private <R> R edit(OnConflict onConflict, Function<RowEdits, R> work) {
        List<R> results = new ArrayList<>(1);
        source.store()
                .write(Store.Batch.of(onConflict, writer -> results.add(work.apply(new RowEdits(writer, source)))));
        return results.get(results.size() - 1);
    }
}
