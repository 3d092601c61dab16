package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.error.SchemaException;
import dev.rize.table.schema.TableSpec.IndexSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The catalog after a change that is asked for explicitly, and that may rename or drop. */
public final class SchemaEdit {
    private final Catalog before;
    private final SchemaMerge merge;

    public SchemaEdit(Catalog before) {
        this.before = before;
        this.merge = new SchemaMerge(before);
    }

    /** The tables that keep the links of a table's collections are named after it, and follow it. */
    public Catalog renameTable(Table table, String name) {
        for (Table links : linksOf(table)) {
            rename(links.name(), name + links.name().substring(table.name().length()));
        }
        rename(table.name(), name);
        return finish();
    }

    public Catalog dropTable(Table table) {
        List<Table> dropped = new ArrayList<>(linksOf(table));
        dropped.add(table);
        for (Relation relation : before.relationsTo(table)) {
            if (!dropped.contains(relation.child())) {
                throw inUse("Cannot drop " + table.name(), relation);
            }
        }
        dropped.forEach(each -> merge.tables.remove(each.name()));
        return finish();
    }

    /** Renames a column, a relationship or a collection whose links Rize keeps. */
    public Catalog renameField(Table table, String from, String to) {
        Blueprint own = merge.table(table.name());
        boolean found = table.position(from) != Table.NONE;
        if (found) {
            renameColumn(own, from, to);
        }
        for (int i = 0; i < own.foreignKeys.size(); i++) {
            ForeignKey key = own.foreignKeys.get(i);
            if (key.name().equals(from)) {
                own.foreignKeys.set(i, key.named(to));
                key.columns().stream()
                        .filter(column -> column.startsWith(from + "."))
                        .forEach(column -> renameColumn(own, column, to + column.substring(from.length())));
                found = true;
            }
        }
        if (before.table(table.name() + "." + from) != null) {
            rename(table.name() + "." + from, table.name() + "." + to);
        } else if (!found) {
            throw new SchemaException(table.name() + " has no field " + from + ". Its fields are "
                    + table.columns().stream().map(Column::name).toList() + ".");
        }
        return finish();
    }

    public Catalog dropIndex(Table table, IndexSpec spec) {
        List<IndexPart> parts = IndexPart.resolve(table.name(), table.columns(), spec.parts());
        if (!merge.table(table.name()).indexes.removeIf(index -> index.hasParts(parts))) {
            throw new SchemaException(table.name() + " has no such index. It has "
                    + table.indexes().stream().map(table::describe).toList() + ".");
        }
        return finish(); // an index that a relationship needs comes back, without its uniqueness
    }

    public Catalog dropRelationship(Table table, String name) {
        if (!merge.table(table.name()).foreignKeys.removeIf(key -> key.name().equals(name))) {
            throw new SchemaException(table.name() + " has no relationship " + name + ". It has "
                    + table.foreignKeys().stream().map(ForeignKey::name).toList() + ".");
        }
        return finish();
    }

    /** Sets the constraints of a column. */
    public Catalog constrain(Table table, int column, boolean required, int maxSize) {
        Column old = table.columns().get(column);
        merge.table(table.name())
                .columns
                .set(column, new Column(old.name(), old.type(), required, maxSize, old.zeroIfAbsent()));
        return finish();
    }

    /** Sets what a data model remembers of its table, and which indexes the table has. */
    public Catalog configure(Table table, Map<String, String> settings, List<IndexSpec> indexes) {
        Blueprint own = merge.table(table.name());
        own.traits = own.traits.withSettings(settings);
        own.indexes.clear();
        merge.add(List.of(TableSpec.of(own.build()).with(table.columns(), indexes, List.of(), Traits.NONE)));
        return finish();
    }

    /**
     * Replaces a table with an empty one, in other spaces, that has these columns and this key. It keeps the indexes and
     * relationships that those still allow.
     */
    public Catalog replace(Table table, List<Column> columns, List<String> key) {
        TableSpec old = TableSpec.of(table);
        Traits traits = table.traits();
        for (Column column : table.columns()) {
            int at = Column.position(columns, column.name());
            traits = at < 0 ? traits.renaming(column.name(), null) : traits;
            if (at >= 0 && !columns.get(at).type().reads(column.type())) {
                traits =
                        traits.withDefaults(traits.renaming(column.name(), null).defaults());
            }
        }
        Predicate<String> kept = name -> Column.position(columns, name) >= 0;
        for (Relation relation : before.relationsTo(table)) {
            if (!relation.key().targetColumns().stream().allMatch(kept)) {
                throw inUse("Cannot drop a field of " + table.name(), relation);
            }
        }
        List<IndexSpec> indexes = old.indexes().stream()
                .filter(index -> IndexPart.canResolve(columns, index.parts()))
                .toList();
        List<ForeignKey> keys = old.foreignKeys().stream()
                .filter(foreignKey -> foreignKey.columns().stream().allMatch(kept))
                .toList();
        boolean generates = traits.generatesKey() && key.equals(old.key());
        merge.tables.remove(table.name());
        merge.add(List.of(new TableSpec(
                table.name(),
                columns,
                key,
                indexes,
                keys,
                new Traits(
                        traits.version(), generates, traits.variants(), traits.defaults(), traits.settings(), Set.of()),
                null)));
        return finish();
    }

    private Catalog finish() {
        merge.add(List.of());
        return new Catalog(Catalog.newStamp(), merge.build());
    }

    private List<Table> linksOf(Table table) {
        return before.relationsTo(table).stream()
                .map(Relation::child)
                .filter(child -> child.name().startsWith(table.name() + "."))
                .distinct()
                .toList();
    }

    private void rename(String from, String to) {
        if (merge.tables.containsKey(to)) {
            throw new SchemaException("Cannot rename " + from + ": there is a table " + to
                    + " already. Drop that one, or choose another name.");
        }
        Blueprint table = Objects.requireNonNull(merge.tables.remove(from));
        table.name = to;
        merge.tables.put(to, table);
        for (Blueprint child : merge.tables.values()) {
            child.foreignKeys.replaceAll(key -> key.target().equals(from) ? key.withTarget(to, column -> column) : key);
        }
    }

    /** A foreign key that Rize keeps is named after the column that it refers to, and follows it. */
    private void renameColumn(Blueprint table, String from, String to) {
        if (Column.position(table.columns, to) >= 0) {
            throw new SchemaException("Cannot rename " + table.name + "." + from + ": there is a field " + to
                    + " already. Drop that one, or choose another name.");
        }
        UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
        table.columns.replaceAll(column -> column.named(rename.apply(column.name())));
        table.foreignKeys.replaceAll(key -> key.withColumns(rename));
        table.traits = table.traits.renaming(from, to);
        for (Blueprint child : merge.tables.values()) {
            for (int i = 0; i < child.foreignKeys.size(); i++) {
                ForeignKey key = child.foreignKeys.get(i);
                if (key.target().equals(table.name) && key.targetColumns().contains(from)) {
                    child.foreignKeys.set(i, key.withTarget(table.name, rename));
                    if (key.columns().contains(key.name() + "." + from)) {
                        renameColumn(child, key.name() + "." + from, key.name() + "." + to);
                    }
                }
            }
        }
    }

    private static SchemaException inUse(String what, Relation relation) {
        return new SchemaException(what + ": " + relation + " refers to it. First call dropRelationship(\""
                + relation.name() + "\") on " + relation.child().name() + ", or drop that table.");
    }
}
