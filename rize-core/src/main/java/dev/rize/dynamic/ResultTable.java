package dev.rize.dynamic;

import dev.rize.dynamic.rows.TableSource;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.query.tree.ValueList;
import dev.rize.spi.Kind;
import dev.rize.table.store.FrozenTable;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows in memory, which outlive the database that they came from. It is immutable and thread-safe. It can be filtered
 * and sorted into another, bound to {@code IN ?} in a filter string, and copied into a database.
 */
@SuppressWarnings("exports")
public final class ResultTable implements Iterable<DataRow>, ValueList {
    private final FrozenTable rows;
    private final TableSource source;
    private final int size;

    ResultTable(FrozenTable rows, int size) {
        this.rows = rows;
        this.size = size;
        source = new TableSource(rows, false, rows.table().name());
    }

    /** The names of its fields, in order. */
    @Override
    public List<String> fieldNames() {
        return source.shape().fieldNames();
    }

    /** Its fields, with their types and no constraints. */
    public List<FieldDefinition> fields() {
        return Definitions.of(source.shape());
    }

    /** The number of its rows. */
    public int size() {
        return size;
    }

    /** The row at a position, counted from 0. */
    public DataRow get(int position) {
        Objects.checkIndex(position, size);
        return source.read(view -> {
            byte[] row =
                    view.spaces().get(rows.table().space(), KeyWriter.of(StoredType.of(Kind.LONG), (long) position));
            return source.shape().row(rows.table().decode(Objects.requireNonNull(row)));
        });
    }

    /** The values of one field. */
    @Override
    public List<@Nullable Object> column(String field) {
        source.shape().column(field);
        return stream().map(row -> row.get(field)).toList();
    }

    /** Its rows, in order. */
    public Stream<DataRow> stream() {
        return IntStream.range(0, size).mapToObj(this::get);
    }

    @Override
    public Iterator<DataRow> iterator() {
        return stream().iterator();
    }

    /** Its rows as objects of any class or record, whose fields take the values with matching names. */
    public <R> List<R> toList(Class<R> type) {
        return stream().map(row -> row.as(type)).toList();
    }

    /** The rows that match a filter string. */
    public ResultTable where(String filter, @Nullable Object... arguments) {
        return FieldSelection.of(source, fieldNames()).where(filter, arguments).toTable();
    }

    /** The rows sorted by the named fields. Those that tie keep their order. */
    public ResultTable orderBy(String first, String... more) {
        return FieldSelection.of(source, fieldNames()).orderBy(first, more).toTable();
    }

    /** Starts a selection of some of its fields. */
    public FieldSelection select(String first, String... more) {
        return FieldSelection.of(
                source, Stream.concat(Stream.of(first), Stream.of(more)).toList());
    }

    @Override
    public String toString() {
        return size + " rows of " + fieldNames();
    }
}
