package dev.rize.table.schema;

import dev.rize.annotation.OnDelete;
import java.util.List;

/**
 * Columns whose values, unless one is null, must stand in a row of the target.
 *
 * @param cleared the columns that are set to null to make a row refer to nothing
 */
public record ForeignKey(
        String name,
        List<String> columns,
        List<String> cleared,
        String target,
        List<String> targetColumns,
        OnDelete onDelete) {

    /** Whether both say that the same columns refer to the same thing. */
    boolean joinsAs(ForeignKey other) {
        return columns.equals(other.columns)
                && target.equals(other.target)
                && targetColumns.equals(other.targetColumns);
    }
}
