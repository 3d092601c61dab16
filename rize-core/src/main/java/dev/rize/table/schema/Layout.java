package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.encoding.Widening;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How some rows of a table were written: which columns, in what order, and the type that each had then. */
public final class Layout {
    final int[] columns;
    final StoredType[] types;

    /** By column, its position here or -1. */
    final int[] positions;

    /** By position, whether the column has changed to a type with other bytes. */
    final boolean[] outdated;

    /** By position, how the value is passed over. */
    final byte[] forms;

    Layout(int[] columns, StoredType[] written, List<Column> now) {
        this.columns = columns;
        this.types = written.clone();
        positions = new int[now.size()];
        outdated = new boolean[columns.length];
        forms = new byte[columns.length];
        Arrays.fill(positions, -1);
        for (int i = 0; i < columns.length; i++) {
            positions[columns[i]] = i;
            StoredType current = now.get(columns[i]).type();
            outdated[i] = !current.reads(types[i]);
            types[i] = outdated[i] ? types[i] : current;
            forms[i] = ValueReader.formOf(types[i]);
        }
    }

    /** The layout that writes these columns as they are now. */
    static Layout of(int[] columns, List<Column> now) {
        StoredType[] types = new StoredType[columns.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = now.get(columns[i]).type();
        }
        return new Layout(columns, types, now);
    }

    /** Whether it writes exactly these columns, as they are now. */
    public boolean writes(int[] wanted) {
        boolean current = Arrays.equals(columns, wanted);
        for (boolean old : outdated) {
            current &= !old;
        }
        return current;
    }

    /** The type in which it wrote a column, or null if it has no such column. */
    public @Nullable StoredType typeOf(int column) {
        return positions[column] < 0 ? null : types[positions[column]];
    }

    /** Whether the value at a position is of this column and can be read as this type. */
    public boolean holds(int position, int column, StoredType type) {
        return position < columns.length && columns[position] == column && type.reads(types[position]);
    }

    byte[] encode(int number, @Nullable Object[] values, ValueWriter out) {
        out.reset();
        out.writeUnsigned(number);
        for (int i = 0; i < columns.length; i++) {
            Object value = values[columns[i]];
            if (value instanceof Long whole) {
                out.writeLong(whole);
            } else if (value instanceof String text) {
                out.writeString(text);
            } else {
                out.writeValue(types[i], value);
            }
        }
        return out.toArray();
    }

    /** The values by column, in the types that the columns have now. */
    @Nullable
    Object[] decode(ValueReader in, StoredType[] now) {
        @Nullable Object[] values = new Object[now.length];
        for (int i = 0; i < columns.length; i++) {
            values[columns[i]] = Widening.convert(in.readValue(types[i]), types[i], now[columns[i]]);
        }
        return values;
    }
}
