package dev.rize.encoding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a field of a record. Its position never changes, and neither does {@code zeroIfAbsent}, on
 * which indexes depend.
 *
 * @param maxSize 0 for no limit
 * @param zeroIfAbsent whether a row written without this column holds zero, as a primitive does, or null
 */
public record Column(String name, StoredType type, boolean required, int maxSize, boolean zeroIfAbsent) {
    /** A column without constraints. */
    public Column(String name, StoredType type) {
        this(name, type, false, 0, false);
    }

    /** The position of a column, or -1. */
    public static int position(List<Column> columns, String name) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name.equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** The value of this column in a row that was written without it. */
    public @Nullable Object absent() {
        return zeroIfAbsent ? type.zero() : null;
    }

    public Column named(String other) {
        return new Column(other, type, required, maxSize, zeroIfAbsent);
    }

    public Column withType(StoredType other) {
        return new Column(name, other, required, maxSize, zeroIfAbsent);
    }

    public Column requiredIf(boolean needed) {
        return new Column(name, type, needed, maxSize, zeroIfAbsent);
    }
}
