package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import java.util.Arrays;
import java.util.List;

/** How some rows of a table were written: which columns, in what order, and the type that each had then. */
public final class Layout {
    final int[] columns;
    final StoredType[] types;

    /** By column, its position here or -1. */
    final int[] positions;

    /** By position, whether the column has changed to a type with other bytes. */
    final boolean[] outdated;

    Layout(int[] columns, StoredType[] written, List<Column> now) {
        this.columns = columns;
        this.types = written.clone();
        positions = new int[now.size()];
        outdated = new boolean[columns.length];
        Arrays.fill(positions, -1);
        for (int i = 0; i < columns.length; i++) {
            positions[columns[i]] = i;
            StoredType current = now.get(columns[i]).type();
            outdated[i] = !current.reads(types[i]);
            types[i] = outdated[i] ? types[i] : current;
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

    /** Whether the value at a position is of this column and can be read as this type. */
    public boolean holds(int position, int column, StoredType type) {
        return position < columns.length && columns[position] == column && type.reads(types[position]);
    }
}
