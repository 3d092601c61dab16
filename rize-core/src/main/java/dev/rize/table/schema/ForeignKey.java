package dev.rize.table.schema;

import dev.rize.annotation.OnDelete;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Columns whose values, unless one is null, must stand in a row of the target.
 *
 * @param cleared the columns that are set to null to make a row refer to nothing
 * @param targetVariant the subclass that the target must be of, or ""
 */
public record ForeignKey(
        String name,
        List<String> columns,
        List<String> cleared,
        String target,
        String targetVariant,
        List<String> targetColumns,
        OnDelete onDelete,
        Owning owning) {
    /** When deleting the row that refers also deletes its target. Files hold these names, so none is ever renamed. */
    public enum Owning {
        NEVER,
        ALWAYS,
        /** For a link between two rows: if the row at its other end is gone. */
        WITH_OTHER_END
    }

    public ForeignKey(String name, List<String> columns, String target, List<String> targetColumns, OnDelete onDelete) {
        this(name, columns, columns, target, "", targetColumns, onDelete, Owning.NEVER);
    }

    /** Whether both say that the same columns refer to the same thing. */
    public boolean joinsAs(ForeignKey other) {
        return columns.equals(other.columns)
                && target.equals(other.target)
                && targetColumns.equals(other.targetColumns);
    }

    ForeignKey named(String other) {
        return new ForeignKey(other, columns, cleared, target, targetVariant, targetColumns, onDelete, owning);
    }

    ForeignKey withColumns(UnaryOperator<String> rename) {
        return new ForeignKey(
                name,
                columns.stream().map(rename).toList(),
                cleared.stream().map(rename).toList(),
                target,
                targetVariant,
                targetColumns,
                onDelete,
                owning);
    }

    public ForeignKey withTarget(String table, UnaryOperator<String> rename) {
        return new ForeignKey(
                name,
                columns,
                cleared,
                table,
                targetVariant,
                targetColumns.stream().map(rename).toList(),
                onDelete,
                owning);
    }
}
