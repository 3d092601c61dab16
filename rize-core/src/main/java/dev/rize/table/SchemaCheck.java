package dev.rize.table;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Kind;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Remedy;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses a change of schema, once it is applied to a draft, if the stored rows do not fit it. */
public final class SchemaCheck {
    private static final byte[] START = new byte[0];

    private SchemaCheck() {}

    /** Checks the rows of each table that has a new constraint, or whose own rows or parent's were rewritten. */
    public static void ofConstraints(Draft draft, Catalog before, Catalog after) {
        for (Table table : after.tables()) {
            Table old = before.withId(table.id());
            boolean parentRewritten = false;
            for (Relation relation : after.relationsFrom(table)) {
                parentRewritten |= before.withId(relation.parent().id()) == null;
            }
            if (old != null && !parentRewritten && !isStricter(old, table)) {
                continue;
            }
            var constraints = new Constraints(draft, after);
            for (Cursor row = draft.scan(table.space(), START, null); row.next(); ) {
                String problem = constraints.violation(table, table.decode(row.value()), null);
                if (problem != null) {
                    throw new SchemaException("The stored rows of " + table.name() + " do not fit its new schema: "
                            + problem + " To do so, "
                            + Remedy.migration(
                                    table.name(),
                                    "fill(...) for missing or changed values, or where(...).deleteAll()"));
                }
            }
        }
    }

    /** Checks that no row holds a constant that a new version of its class has lost. */
    public static void ofConstants(Spaces spaces, Catalog before, Catalog after, List<TableSpec> specs) {
        for (TableSpec spec : specs) {
            Table old = before.table(spec.name());
            Table table = Objects.requireNonNull(after.table(spec.name()));
            if (old == null || !spec.isNewTo(old)) {
                continue;
            }
            for (Column declared : spec.columns()) {
                int column = table.position(declared.name());
                if (lacksConstants(declared.type(), table.type(column))) {
                    findLostConstant(spaces, table, column, declared.type());
                }
            }
        }
    }

    /** A primitive that becomes a foreign key has held 0 for none, which is stored as null from now on. */
    public static void clearZeros(TableWriter writer, Catalog before) {
        for (Table table : writer.catalog().tables()) {
            Table old = before.withId(table.id());
            for (Relation relation :
                    old == null ? List.<Relation>of() : writer.catalog().relationsFrom(table)) {
                for (int column : table.positions(relation.key().cleared())) {
                    if (old != null
                            && column < old.columns().size()
                            && old.isNeverNull(column)
                            && !table.isNeverNull(column)
                            && table.type(column).isWhole()) {
                        clearZeros(writer, relation, column);
                    }
                }
            }
        }
    }

    private static void clearZeros(TableWriter writer, Relation relation, int column) {
        Table table = relation.child();
        var scratch = new ValueWriter();
        try (Snapshot rows = writer.snapshot()) {
            for (Cursor row = rows.scan(table.space(), START, null); row.next(); ) {
                byte[] stored = row.value();
                @Nullable Object[] values = table.decode(stored);
                if (Long.valueOf(0).equals(values[column])
                        && relation.refers(values)
                        && !relation.parentExists(rows, values)) {
                    values[column] = null;
                    writer.write(table, row.key(), stored, table.encode(table.fullLayout(), values, scratch), values);
                    writer.settleIfLarge();
                }
            }
        }
    }

    private static void findLostConstant(Spaces spaces, Table table, int column, StoredType declared) {
        var row = new StoredRow(table);
        for (Cursor rows = spaces.scan(table.space(), START, null); rows.next(); ) {
            String lost =
                    lostConstant(Widening.convert(row.at(rows).value(column), table.type(column), declared), declared);
            if (lost != null) {
                String name = table.columns().get(column).name();
                throw new SchemaException("Rows of " + table.name() + " hold the constant " + lost + " in "
                        + table.name() + "." + name + ", and the enum no longer has it. Restore the constant, or "
                        + Remedy.migration(table.name(), "fill(\"" + name + "\", ...) to replace it"));
            }
        }
    }

    private static @Nullable String lostConstant(@Nullable Object value, StoredType type) {
        if (value instanceof String name) {
            return type.kind() == Kind.ENUM && !type.constants().contains(name) ? name : null;
        }
        String lost = null;
        for (int i = 0; lost == null && value instanceof List<?> parts && i < parts.size(); i++) {
            lost = lostConstant(
                    parts.get(i),
                    type.element() != null
                            ? type.elements()
                            : type.fields().get(i).type());
        }
        return lost;
    }

    private static boolean lacksConstants(StoredType declared, StoredType stored) {
        boolean lacks = declared.element() != null
                ? lacksConstants(declared.elements(), stored.elements())
                : !declared.constants().containsAll(stored.constants());
        for (Column field : declared.fields()) {
            lacks |= lacksConstants(
                    field.type(),
                    stored.fields()
                            .get(Column.position(stored.fields(), field.name()))
                            .type());
        }
        return lacks;
    }

    private static boolean isStricter(Table old, Table table) {
        boolean stricter = isStricter(old.columns(), table.columns());
        for (Index index : table.indexes()) {
            stricter |= index.isUnique()
                    && !(table.keeps(old, index)
                            && old.indexes().stream().anyMatch(was -> was.space() == index.space() && was.isUnique()));
        }
        for (ForeignKey key : table.foreignKeys()) {
            stricter |= old.foreignKeys().stream()
                    .noneMatch(was -> was.joinsAs(key) && was.targetVariant().equals(key.targetVariant()));
        }
        return stricter;
    }

    private static boolean isStricter(List<Column> old, List<Column> columns) {
        boolean stricter = false;
        for (int i = 0; i < columns.size(); i++) {
            Column now = columns.get(i);
            if (i >= old.size()) {
                stricter |= now.required() && !now.zeroIfAbsent();
                continue;
            }
            Column was = old.get(i);
            stricter |= now.required() && !was.required();
            stricter |= now.maxSize() > 0 && (was.maxSize() == 0 || now.maxSize() < was.maxSize());
            stricter |= isStricter(
                    was.type().innermost().fields(), now.type().innermost().fields());
        }
        return stricter;
    }
}
