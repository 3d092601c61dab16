package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.table.schema.TableSpec.IndexSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The catalog after a change that is asked for explicitly, and that may rename or drop. */
public final class SchemaEdit {
    private final Catalog before;
    private final SchemaMerge merge;
    private final Renames renames;

    public SchemaEdit(Catalog before) {
        this.before = before;
        this.merge = new SchemaMerge(before);
        this.renames = new Renames(merge.tables);
    }

    /** The tables that keep the links of a table's collections are named after it, and follow it. */
    public Catalog renameTable(Table table, String name) {
        for (Table links : linksOf(table)) {
            renames.table(
                    links.name(), name + links.name().substring(table.name().length()));
        }
        renames.table(table.name(), name);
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

    /** Renames a column, a field of an embedded value, a relationship or a collection whose links Rize keeps. */
    public Catalog renameField(Table table, String from, String to) {
        Blueprint own = merge.table(table.name());
        boolean isColumn = table.position(from) != Table.NONE;
        EmbeddedField embedded = EmbeddedField.find(table.columns(), from);
        Table links = linksOf(table, from);
        if (isColumn) {
            renames.column(own, from, to);
        } else if (embedded != null) {
            renames.embedded(own, embedded, to);
        } else if (links != null) {
            renames.table(links.name(), table.name() + "." + to);
        }
        if (!renames.relationship(own, from, to) && !isColumn && embedded == null && links == null) {
            throw new SchemaException(table.name() + " has no field " + from + ". Its fields are "
                    + table.columns().stream().map(Column::name).toList() + ".");
        }
        return finish();
    }

    /** The table that keeps the links of a collection, or null if there is none. */
    public @Nullable Table linksOf(Table table, String collection) {
        Table links = before.table(table.name() + "." + collection);
        return links != null && linksOf(table).contains(links) ? links : null;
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
        merge.tables.remove(table.name());
        merge.add(List.of(
                new TableSpec(table.name(), columns, key, indexes, keys, traitsFor(table, columns, key), null)));
        return finish();
    }

    /** What still holds of a table's traits once it has other columns. No class has been seen with those. */
    private static Traits traitsFor(Table table, List<Column> columns, List<String> key) {
        Traits old = table.traits();
        Predicate<String> sameEncoding = name -> {
            int at = Column.position(columns, name);
            return at >= 0 && columns.get(at).type().reads(table.type(table.position(name)));
        };
        Map<String, Object> defaults = new HashMap<>();
        old.defaults().forEach((name, value) -> {
            int at = Column.position(columns, name);
            StoredType was = table.type(table.position(name));
            if (at >= 0 && Widening.isLossless(was, columns.get(at).type())) {
                defaults.put(
                        name,
                        Objects.requireNonNull(
                                Widening.convert(value, was, columns.get(at).type())));
            }
        });
        String version = old.version() != null && sameEncoding.test(old.version()) ? old.version() : null;
        boolean generates = old.generatesKey()
                && key.equals(table.names(table.primary().columns()))
                && sameEncoding.test(key.get(0));
        return new Traits(version, generates, old.variants(), defaults, old.settings(), Set.of());
    }

    private Catalog finish() {
        merge.add(List.of());
        return new Catalog(Catalog.newStamp(), merge.build());
    }

    private List<Table> linksOf(Table table) {
        return before.relationsTo(table).stream()
                .filter(relation -> relation.name().equals("owner"))
                .map(Relation::child)
                .filter(child -> child.name().startsWith(table.name() + "."))
                .distinct()
                .toList();
    }

    private static SchemaException inUse(String what, Relation relation) {
        return new SchemaException(what + ": " + relation + " refers to it. First call dropRelationship(\""
                + relation.name() + "\") on " + relation.child().name() + ", or drop that table.");
    }
}
