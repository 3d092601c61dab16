package dev.rize.dynamic.rows;

import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.error.ConstraintException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.table.schema.Table;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that the application gives values for, resolved once for any number of rows. */
final class GivenFields {
    private final Table table;
    private final List<String> names;
    private final int[] columns;

    /** By position, the class whose values are stored as they are, if there is one. */
    private final @Nullable Class<?>[] direct;

    GivenFields(TableShape shape, List<String> names) {
        this.table = shape.table();
        this.names = names;
        columns = new int[names.size()];
        direct = new Class<?>[columns.length];
        var seen = new BitSet();
        for (int i = 0; i < columns.length; i++) {
            columns[i] = shape.column(TableShape.shown(names.get(i)));
            if (seen.get(columns[i])) {
                throw new ConstraintException(table.name() + "." + names.get(i)
                        + " is given twice, perhaps in different letter case. Give it once.");
            }
            seen.set(columns[i]);
            direct[i] = columns[i] == table.variantColumn() ? null : directClass(table.type(columns[i]));
        }
    }

    int size() {
        return columns.length;
    }

    int column(int position) {
        return columns[position];
    }

    /** Where a column is among them, or -1. */
    int positionOf(int column) {
        for (int i = 0; i < columns.length; i++) {
            if (columns[i] == column) {
                return i;
            }
        }
        return -1;
    }

    /** The stored form of a value, sharing no array with it. */
    @Nullable
    Object stored(int position, @Nullable Object value) {
        return value == null || value.getClass() == direct[position] ? value : converted(position, value);
    }

    static void set(
            Table table, @Nullable Object[] values, @Nullable Object variant, int column, @Nullable Object value) {
        if (value != null && !table.has(variant, column)) {
            throw new ConstraintException(
                    "Cannot set " + table.qualified(table.columns().get(column).name())
                            + " in a row of another class. Leave it out, or choose the rows by " + Table.VARIANT + ".");
        }
        values[column] = value;
    }

    private @Nullable Object converted(int position, Object value) {
        int column = columns[position];
        if (column == table.variantColumn() && !table.traits().variants().containsKey(value)) {
            throw new ConstraintException(table.name() + " holds no such class. Give null, or one of "
                    + table.traits().variants().keySet() + ".");
        }
        return TableShape.copyOf(
                DeclaredTypes.toStored(table.name() + "." + names.get(position), table.type(column), value, false));
    }

    private static @Nullable Class<?> directClass(StoredType type) {
        return switch (type.kind()) {
            case BYTE, SHORT, INT, ENUM, BYTES, DATE, ANY, ARRAY, LIST, SET, MAP, RECORD -> null;
            default -> NaturalTypes.of(type).javaType();
        };
    }
}
