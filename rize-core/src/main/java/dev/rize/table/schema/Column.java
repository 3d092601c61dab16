package dev.rize.table.schema;

import dev.rize.encoding.StoredType;
import org.jspecify.annotations.Nullable;

/**
 * A column. Its position in its table never changes, and neither does {@code zeroIfAbsent}, on which indexes depend.
 *
 * @param maxSize 0 for no limit
 * @param zeroIfAbsent whether a row written without this column holds zero, as a primitive does, or null
 */
public record Column(String name, StoredType type, boolean required, int maxSize, boolean zeroIfAbsent) {
    /** The value of this column in a row that was written without it. */
    public @Nullable Object absent() {
        return zeroIfAbsent ? type.zero() : null;
    }
}
