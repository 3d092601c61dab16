package dev.rize.table;

import dev.rize.encoding.Column;
import dev.rize.error.SchemaException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Remedy;
import dev.rize.table.schema.Table;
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
                            + problem + " To do so, " + Remedy.migration(table.name(), mending(problem, old, table)));
                }
            }
        }
    }

    /** Checks that no row loses its target because a relationship of the same name now lies in other columns. */
    public static void ofMovedReferences(Spaces spaces, Catalog before, Catalog after) {
        for (Table old : before.tables()) {
            Table table = Objects.requireNonNull(after.withId(old.id()));
            for (Relation was : before.relationsFrom(old)) {
                for (Relation now : after.relationsFrom(table)) {
                    if (now.name().equals(was.name())
                            && !now.key().columns().equals(was.key().columns())) {
                        findLostReference(spaces, was, now);
                    }
                }
            }
        }
    }

    private static void findLostReference(Spaces spaces, Relation was, Relation now) {
        Table table = now.child();
        for (Cursor row = spaces.scan(table.space(), START, null); row.next(); ) {
            @Nullable Object[] values = table.decode(row.value());
            if (was.refers(values) && !now.refers(values)) {
                List<String> from = was.key().columns();
                List<String> to = now.key().columns();
                boolean onlyRenamed = was.parent().id() == now.parent().id()
                        && was.key().targetColumns().equals(now.key().targetColumns())
                        && from.size() == 1
                        && was.child().position(to.get(0)) == Table.NONE;
                String call = onlyRenamed
                        ? "schema().renameField(\"" + from.get(0) + "\", \"" + to.get(0) + "\")"
                        : Remedy.addAndFill(to.get(0));
                throw new SchemaException(now + " is stored in " + from + ", but its class now keeps it in " + to
                        + ", so rows would lose their targets. Restore it, or " + Remedy.migration(table.name(), call));
            }
        }
    }

    /** A migration runs before the class is merged, so it has to add a new field itself before it can fill it. */
    private static String mending(String problem, @Nullable Table old, Table table) {
        for (int i = 0; old != null && i < table.columns().size(); i++) {
            String name = table.columns().get(i).name();
            boolean isNew = i >= old.columns().size();
            if (isNew && problem.startsWith(table.qualified(name) + " ")) {
                return Remedy.addAndFill(name);
            } else if (problem.startsWith(table.qualified(name) + ".")
                    && !isNew
                    && !table.type(i).reads(old.type(i))) {
                return Remedy.convert(name);
            }
        }
        return "fill(...) for missing or changed values, or where(...).deleteAll()";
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
