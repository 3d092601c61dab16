package dev.rize.table;

import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks rows against one state of the database, which already holds them and does not change meanwhile. */
public final class Constraints {
    private final Spaces spaces;
    private final Catalog catalog;

    // Siblings come one after another, and share their look-ups with the row before.
    private @Nullable Table lastTable;
    private @Nullable Object @Nullable [] lastValid;

    Constraints(Spaces spaces, Catalog catalog) {
        this.spaces = spaces;
        this.catalog = catalog;
    }

    /**
     * What is wrong with a row and how to mend it, or null if nothing is.
     *
     * @param before an earlier state that was valid, whose unchanged parts need no look-up
     */
    @Nullable
    String violation(Table table, @Nullable Object[] values, @Nullable Object @Nullable [] before) {
        String problem = ofColumns(table, values);
        if (problem == null) {
            problem = ofUniqueIndexes(table, values, before);
        }
        if (problem == null) {
            problem = ofForeignKeys(table, values, before != null || table != lastTable ? before : lastValid);
        }
        if (problem == null && before == null) {
            lastTable = table;
            lastValid = values;
        }
        return problem;
    }

    /** The error for a change that breaks a constraint of its own row or of those that refer to it, or null. */
    @Nullable
    String violation(RowChange change) {
        String problem = ofRow(change);
        return problem != null ? problem : ofChildren(change);
    }

    /** The error for a written row that breaks a constraint, or null. */
    private @Nullable String ofRow(RowChange change) {
        Table table = change.table();
        if (change.after() == null || violation(table, change.after(), change.before()) == null) {
            return null;
        }
        // A later change in the batch may have mended or deleted the row.
        byte[] row = spaces.get(table.space(), change.key());
        String problem = row == null ? null : violation(table, table.decode(row), null);
        return problem == null ? null : "Cannot save " + table.name() + ": " + problem;
    }

    /** The error for a change that leaves rows with nothing to refer to, or null. */
    private @Nullable String ofChildren(RowChange change) {
        @Nullable Object[] before = change.before();
        for (Relation relation : before == null ? List.<Relation>of() : catalog.relationsTo(change.table())) {
            long orphans = 0;
            if (before != null && relation.withdraws(before, change.after())) {
                for (Cursor entry = relation.orphans(spaces, before); entry.next(); ) {
                    orphans++;
                }
            }
            if (orphans > 0) {
                boolean delete = change.after() == null;
                return (delete ? "Cannot delete " : "Cannot change ")
                        + change.table().name() + ": " + orphans + " "
                        + relation.child().name() + (orphans == 1 ? " row refers" : " rows refer") + " to it through "
                        + relation + ". "
                        + (delete
                                ? "Delete them first, or declare onDelete = CASCADE."
                                : "Change their foreign keys in the same save.");
            }
        }
        return null;
    }

    private static @Nullable String ofColumns(Table table, @Nullable Object[] values) {
        Object variant = table.variantColumn() == Table.NONE ? null : values[table.variantColumn()];
        for (int i = 0; i < values.length; i++) {
            String problem = table.has(variant, i) ? ofValue(table.columns().get(i), values[i]) : null;
            if (problem != null) {
                return table.qualified(problem);
            }
        }
        return null;
    }

    /** What is wrong with the value of a column, beginning with its name, or null. */
    public static @Nullable String ofValue(Column column, @Nullable Object value) {
        if (value == null) {
            return column.required() ? column.name() + " is required, but has no value. Give it one." : null;
        }
        if (column.maxSize() > 0 && Values.size(value) > column.maxSize()) {
            return column.name() + " has a size of " + Values.size(value) + ", and @Size allows " + column.maxSize()
                    + ". Shorten the value, or raise the limit.";
        }
        String problem = ofParts(column.type(), value);
        return problem == null ? null : column.name() + "." + problem;
    }

    /** Whether a value that one column takes is sure to meet the constraints of another. */
    public static boolean implies(Column strict, Column lax) {
        boolean implied = (strict.required() || !lax.required())
                && (lax.maxSize() == 0 || (strict.maxSize() > 0 && strict.maxSize() <= lax.maxSize()));
        List<Column> fields = strict.type().innermost().fields();
        for (Column field : lax.type().innermost().fields()) {
            implied &= implies(fields.get(Column.position(fields, field.name())), field);
        }
        return implied;
    }

    private static @Nullable String ofParts(StoredType type, @Nullable Object value) {
        if (value == null
                || StoredType.isSingle(type.kind())
                || (type.element() != null
                        && StoredType.isSingle(type.elements().kind()))) {
            return null;
        }
        List<?> parts = (List<?>) value;
        String problem = null;
        for (int i = 0; problem == null && i < parts.size(); i++) {
            problem = type.element() != null
                    ? ofParts(type.elements(), parts.get(i))
                    : ofValue(type.fields().get(i), parts.get(i));
        }
        return problem;
    }

    private @Nullable String ofUniqueIndexes(
            Table table, @Nullable Object[] values, @Nullable Object @Nullable [] before) {
        for (Index index : table.indexes()) {
            if (!index.isUnique() || (before != null && index.agree(before, values))) {
                continue;
            }
            for (byte[] prefix : index.prefixesOf(values, false)) {
                Cursor holders = spaces.scan(index.space(), prefix, KeyWriter.after(prefix), false, 2);
                holders.next(); // this row, or one before it
                if (holders.next()) {
                    return table.describe(index)
                            + " is unique, but two rows have the same value. Change or remove one of them.";
                }
            }
        }
        return null;
    }

    private @Nullable String ofForeignKeys(
            Table table, @Nullable Object[] values, @Nullable Object @Nullable [] valid) {
        for (Relation relation : catalog.relationsFrom(table)) {
            if (relation.refers(values)
                    && (valid == null || !relation.referToSame(valid, values))
                    && !relation.parentExists(spaces, values)) {
                return relation + " refers to a row of " + relation.parent().name()
                        + " that does not exist. Add that row, or refer to another.";
            }
        }
        return null;
    }
}
