package dev.rize.dynamic.rows;

import dev.rize.dynamic.DataRow;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.spi.Cursor;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the application's values, by name, into the rows of one table within one batch. */
public final class RowEdits {
    private final TableWriter writer;
    private final TableShape shape;
    private final Table table;
    private final ValueWriter scratch = new ValueWriter();

    public RowEdits(TableWriter writer, TableSource source) {
        this.writer = writer;
        this.shape = source.shapeIn(writer.catalog());
        this.table = shape.table();
    }

    /** Fields that are not given take their defaults, and the key and the version are filled in as for an entity. */
    public DataRow insert(Map<String, ?> given) {
        return shape.row(insertByName(given));
    }

    /** Has to be the first write of its batch, so that an error can tell the position of its row. */
    public long insertAll(Iterable<? extends Map<String, ?>> rows) {
        return insertEach(rows, this::insertByName);
    }

    /** The same for values in the order of some fields. */
    public long insertAll(List<String> fields, Iterable<? extends @Nullable Object[]> rows) {
        RowInserter inserter = RowInserter.forLoad(writer, shape, fields, scratch);
        long count = insertEach(rows, row -> {
            inserter.insert(row);
            if (inserter.isFull()) {
                inserter.flush();
            }
        });
        inserter.flush();
        return count;
    }

    private @Nullable Object[] insertByName(Map<String, ?> given) {
        return new RowInserter(writer, shape, List.copyOf(given.keySet()), scratch)
                .insert(given.values().toArray());
    }

    private <R> long insertEach(Iterable<? extends R> rows, Consumer<R> insert) {
        // A later row can mend an earlier one only by being the row that it refers to.
        boolean mendable =
                table.foreignKeys().stream().anyMatch(key -> key.target().equals(table.name()));
        long count = 0;
        for (R row : rows) {
            try {
                insert.accept(row);
            } catch (ConstraintException e) {
                throw new ConstraintException(String.valueOf(e.getMessage()), e, count);
            }
            count++;
            if (!mendable && writer.hasSuspects()) {
                writer.checkInOrder();
            }
        }
        writer.checkInOrder();
        return count;
    }

    /** Returns false if no row has the key. */
    public boolean update(@Nullable Object[] keyParts, Map<String, ?> given) {
        byte[] key = shape.keyFrom(keyParts);
        byte[] row = key == null ? null : writer.get(table, key);
        if (key != null && row != null) {
            update(key, row, stored(given));
        }
        return row != null;
    }

    /** Gives each of some rows the same values, and returns their number. */
    public long updateAll(Function<View, Cursor> rows, Map<String, ?> given) {
        Map<Integer, @Nullable Object> stored = stored(given);
        return updateEach(rows, row -> stored);
    }

    /** Gives a field of each row a value that is worked out from the row. It may be a constant that the enum is yet to have. */
    public long fill(String field, Function<DataRow, ?> value) {
        int column = shape.column(TableShape.shown(field));
        String name = table.name() + "." + field;
        return updateEach(view -> view.spaces().scan(table.space(), new byte[0], null), row -> {
            @Nullable Object[] values = table.decode(row);
            if (!table.rowHas(values, column)) {
                return Map.of();
            }
            Object given = value.apply(shape.row(values));
            return Collections.singletonMap(column, DeclaredTypes.toStored(name, table.type(column), given, true));
        });
    }

    /** Returns false if no row has the key. */
    public boolean delete(@Nullable Object[] keyParts) {
        byte[] key = shape.keyFrom(keyParts);
        return key != null && writer.delete(table, key);
    }

    private long updateEach(Function<View, Cursor> source, Function<byte[], Map<Integer, @Nullable Object>> values) {
        long count = 0;
        try (var view = new View(writer.snapshot(), writer.catalog())) {
            for (Cursor rows = source.apply(view); rows.next(); count++) {
                byte[] row = rows.value();
                update(rows.key(), row, values.apply(row));
                writer.settleIfLarge();
            }
        }
        return count;
    }

    private void update(byte[] key, byte[] row, Map<Integer, @Nullable Object> stored) {
        @Nullable Object[] values = table.decode(row);
        Object variant = table.variantColumn() == Table.NONE ? null : values[table.variantColumn()];
        stored.forEach((column, value) -> {
            if (column == table.versionColumn() && !Objects.equals(values[column], value)) {
                throw new ConflictException(
                        "Cannot update " + table.name()
                                + ": the given version is not the stored one. Read the row again and repeat the change, or leave the version out.");
            } else if (column == table.variantColumn() && !Objects.equals(values[column], value)) {
                throw new ConstraintException("Cannot change the class of a row of " + table.name()
                        + ". Delete the row and insert a new one.");
            }
            GivenFields.set(table, values, variant, column, value);
        });
        if (!Arrays.equals(key, table.keyOf(values))) {
            throw new ConstraintException("Cannot change the key of a row, " + table.describe(table.primary())
                    + ". Delete the row and insert a new one, or use convertField.");
        }
        writer.update(table, key, row, values, scratch);
    }

    private Map<Integer, @Nullable Object> stored(Map<String, ?> given) {
        var fields = new GivenFields(shape, List.copyOf(given.keySet()));
        Map<Integer, @Nullable Object> stored = new HashMap<>();
        int position = 0;
        for (Object value : given.values()) {
            stored.put(fields.column(position), fields.stored(position, value));
            position++;
        }
        return stored;
    }
}
