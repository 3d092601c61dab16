package dev.rize.dynamic.rows;

import dev.rize.dynamic.DataRow;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.spi.Cursor;
import dev.rize.table.OrderedUuids;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
        Map<Integer, @Nullable Object> stored = stored(given);
        Object variant = stored.get(table.variantColumn());
        @Nullable Object[] values = table.blank(variant);
        table.traits().defaults().forEach((name, value) -> {
            int column = table.position(name);
            values[column] = table.has(variant, column) ? value : null;
        });
        stored.forEach((column, value) -> set(values, variant, column, value));
        if (table.versionColumn() != Table.NONE && isUnset(values[table.versionColumn()])) {
            values[table.versionColumn()] = 1L;
        }
        completeKey(values, stored.keySet());
        writer.insert(table, values, scratch);
        writer.settleIfLarge();
        return shape.row(values);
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

    private void completeKey(@Nullable Object[] values, Set<Integer> given) {
        int[] key = table.primary().columns();
        if (table.traits().generatesKey() && isUnset(values[key[0]])) {
            values[key[0]] = table.numericKey() == Table.NONE
                    ? OrderedUuids.next(table.type(key[0]).kind())
                    : (Object) writer.reserveKeys(table, 1, 0);
            return;
        }
        for (int column : key) {
            if (values[column] == null
                    || (!given.contains(column) && table.columns().get(column).zeroIfAbsent())) {
                throw new ConstraintException("Cannot add a row to " + table.name() + ": its key, "
                        + table.describe(table.primary()) + ", has no value. Give it one.");
            }
        }
    }

    private static boolean isUnset(@Nullable Object value) {
        return value == null || value.equals(0L);
    }

    private void set(@Nullable Object[] values, @Nullable Object variant, int column, @Nullable Object value) {
        if (value != null && !table.has(variant, column)) {
            throw new ConstraintException(
                    "Cannot set " + table.qualified(table.columns().get(column).name())
                            + " in a row of another class. Leave it out, or choose the rows by " + Table.VARIANT + ".");
        }
        values[column] = value;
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
            set(values, variant, column, value);
        });
        if (!Arrays.equals(key, table.keyOf(values))) {
            throw new ConstraintException("Cannot change the key of a row, " + table.describe(table.primary())
                    + ". Delete the row and insert a new one, or use convertField.");
        }
        writer.update(table, key, row, values, scratch);
    }

    private Map<Integer, @Nullable Object> stored(Map<String, ?> given) {
        Map<Integer, @Nullable Object> stored = new HashMap<>();
        given.forEach((name, value) -> {
            int column = shape.column(TableShape.shown(name));
            if (stored.containsKey(column)) {
                throw new ConstraintException(
                        table.name() + "." + name + " is given twice, in different letter case. Give it once.");
            } else if (column == table.variantColumn()
                    && value != null
                    && !table.traits().variants().containsKey(value)) {
                throw new ConstraintException(table.name() + " holds no such class. Give null, or one of "
                        + table.traits().variants().keySet() + ".");
            }
            Object converted = DeclaredTypes.toStored(table.name() + "." + name, table.type(column), value, false);
            stored.put(column, TableShape.copyOf(converted));
        });
        return stored;
    }
}
