package dev.rize.table.schema;

import dev.rize.encoding.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an application needs of a table. The stored table may hold more.
 *
 * @param columns in the order in which the application writes them
 * @param version the column that rises with each update, if there is one
 */
public record TableSpec(
        String name,
        List<Column> columns,
        List<String> key,
        @Nullable String version,
        List<IndexSpec> indexes,
        List<ForeignKey> foreignKeys) {

    /** An index that is needed. */
    public record IndexSpec(List<String> columns, boolean unique) {}
}
