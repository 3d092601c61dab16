package dev.rize.table.schema;

import org.jspecify.annotations.Nullable;

/** Values by column. */
public interface Row {
    /** A row in which every value is null. */
    Row NULLS = column -> null;

    @Nullable
    Object value(int column);
}
