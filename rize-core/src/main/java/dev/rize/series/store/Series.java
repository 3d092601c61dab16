package dev.rize.series.store;

import dev.rize.dynamic.DataRow;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.error.ConstraintException;
import dev.rize.error.QueryException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.query.run.ResultStream;
import dev.rize.query.run.Results;
import dev.rize.series.Bucket;
import dev.rize.series.SeriesOptions;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Index;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** One series of one store. It keeps no state: each call finds the tables in the catalog of its own snapshot. */
public final class Series<R> {
    private final Store store;
    private final Class<R> type;
    private final Definition definition;

    private Series(Store store, Class<R> type, Definition definition) {
        this.store = store;
        this.type = type;
        this.definition = definition;
    }

    /** Checks that a record fits what is stored, and writes nothing. */
    public static <R> Series<R> open(Store store, String name, Class<R> type, SeriesOptions options) {
        if (name.isBlank() || Head.keyOf(name).length > Index.MAX_KEY_BYTES) {
            throw new IllegalArgumentException("The name of a series is blank or longer than 1 KiB. Choose another.");
        }
        var definition = new Definition(name, RowShape.of(type), Objects.requireNonNull(options, "options"));
        try (View view = store.read()) {
            definition.in(view.catalog());
        }
        return new Series<>(store, type, definition);
    }

    /** A series that exists, without its record. */
    public static Series<DataRow> stored(Store store, String name) {
        try (View view = store.read()) {
            return new Series<>(store, DataRow.class, Definition.stored(name, view.catalog()));
        }
    }

    /** A series of this name and definition in another store. */
    public Series<R> in(Store other) {
        try (View view = other.read()) {
            definition.in(view.catalog());
        }
        return new Series<>(other, type, definition);
    }

    /** Its rows in one state as the only table of a view, which takes over the given one. */
    public View asTable(View view) {
        SeriesTables tables = definition.in(view.catalog());
        if (tables == null) {
            throw Definition.missing(definition.name());
        }
        return new SeriesRows(view, tables).view();
    }

    public Kind indexKind() {
        return definition.shape().index().type().kind();
    }

    /** What the keys of the rows with an index begin with. */
    public byte[] keyOf(Object index) {
        StoredType stored = definition.shape().index().type();
        try {
            String label = "The index of the series " + definition.name();
            return KeyWriter.of(
                    stored, DeclaredTypes.toStored(label, stored, Objects.requireNonNull(index, "index"), false));
        } catch (ConstraintException e) {
            throw new QueryException(String.valueOf(e.getMessage()), e);
        }
    }

    public long count() {
        try (View view = store.read()) {
            SeriesTables tables = definition.in(view.catalog());
            return tables == null ? 0 : Head.read(view.spaces(), tables).count();
        }
    }

    public Stream<R> rows(Window window) {
        return stream((spaces, tables) -> new RowResults<>(spaces, tables, window, type));
    }

    public Stream<Bucket> buckets(Window window, String component, Axis axis) {
        int number = definition.shape().numericComponent(component);
        return stream((spaces, tables) -> new BucketResults(spaces, tables, window, number, axis));
    }

    public void append(Iterable<? extends R> rows) {
        Iterator<? extends R> first = rows.iterator();
        OnConflict onConflict = OnConflict.reading(rows);
        if (first.hasNext()) {
            write(
                    true,
                    onConflict,
                    (writer, tables) -> new Appender(writer, tables)
                            .appendAll(onConflict == OnConflict.REPEAT ? rows.iterator() : first));
        }
    }

    public long truncate(ToLongFunction<Truncation> removal) {
        return write(false, OnConflict.REPEAT, (writer, tables) -> removal.applyAsLong(new Truncation(writer, tables)));
    }

    private <T> Stream<T> stream(BiFunction<Spaces, SeriesTables, Results<T>> open) {
        return ResultStream.over(store, "a stream of the series " + definition.name(), view -> {
            SeriesTables tables = definition.in(view.catalog());
            return tables == null ? Results.none() : open.apply(view.spaces(), tables);
        });
    }

    /** Runs work that changes rows, after the catalog has been given the record's columns, and returns their number. */
    private long write(boolean creates, OnConflict onConflict, ToLongBiFunction<TableWriter, SeriesTables> work) {
        return store.<Optional<SeriesTables>, Long>write(
                onConflict,
                definition::specs,
                catalog -> {
                    SeriesTables tables = definition.in(catalog);
                    boolean isReady = tables == null ? !creates : tables.writable();
                    return isReady ? Optional.ofNullable(tables) : null;
                },
                (writer, tables) -> tables.isEmpty() ? 0 : work.applyAsLong(writer, tables.get()));
    }
}
