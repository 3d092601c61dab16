package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.error.SchemaException;
import dev.rize.table.schema.TableSpec.IndexSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Works out the catalog that holds both what is stored and what an application needs. It drops nothing. */
public final class SchemaMerge {
    final Map<String, Blueprint> tables = new LinkedHashMap<>();
    private final BitSet spaces = new BitSet();

    SchemaMerge(Catalog stored) {
        spaces.set(0, Catalog.COPY_SPACE + 1);
        for (Table table : stored.tables()) {
            tables.put(table.name(), new Blueprint(table));
            spaces.set(table.space());
            for (Index index : table.indexes()) {
                spaces.set(index.space());
            }
        }
    }

    /**
     * The merged catalog, which is the stored one itself if that already has everything.
     *
     * @param specs with a class after the one that it extends; every table that one refers to is among them or stored
     */
    public static Catalog merge(Catalog stored, List<TableSpec> specs) {
        var merge = new SchemaMerge(stored);
        merge.add(specs);
        List<Table> tables = merge.build();
        for (Table table : tables) {
            if (!TableFormat.same(stored.table(table.name()), table)) {
                return new Catalog(Catalog.newStamp(), tables);
            }
        }
        return stored;
    }

    /** The table as a reader can use it with nothing written: all the columns, and only the indexes that are whole. */
    public static Table preview(Catalog stored, TableSpec spec) {
        var merge = new SchemaMerge(stored);
        Table before = stored.table(spec.name());
        Blueprint table = merge.addColumns(spec);
        if (before == null) {
            merge.addIndexes(spec);
            return table.build();
        }
        Table after = table.build();
        if (TableFormat.same(before, after)) {
            return before;
        }
        table.indexes.removeIf(index -> !after.keeps(before, index));
        return table.build();
    }

    /** The layout in which an application writes: its own columns in its own order, then those it does not know. */
    public static int[] layoutFor(List<Column> columns, TableSpec spec) {
        int[] layout = new int[columns.size()];
        int count = 0;
        for (Column column : spec.columns()) {
            layout[count++] = Column.position(columns, column.name());
        }
        for (int i = 0; i < layout.length; i++) {
            if (Column.position(spec.columns(), columns.get(i).name()) == Table.NONE) {
                layout[count++] = i;
            }
        }
        return layout;
    }

    void add(List<TableSpec> specs) {
        for (TableSpec spec : specs) {
            addColumns(spec);
        }
        for (TableSpec spec : specs) {
            // A later spec may have added columns, and each writer's layout has them all.
            table(spec.name()).addLayout(layoutFor(table(spec.name()).columns, spec));
            addIndexes(spec);
        }
        for (Blueprint table : tables.values()) {
            for (ForeignKey key : table.foreignKeys) {
                addIndex(table, IndexSpec.on(key.columns(), false));
                addIndex(table(key.target()), IndexSpec.on(key.targetColumns(), false));
                ForeignKeyMerge.checkTypes(table, key, table(key.target()));
            }
        }
    }

    List<Table> build() {
        List<Table> built = new ArrayList<>();
        for (Blueprint table : tables.values()) {
            built.add(table.build());
        }
        return built;
    }

    Blueprint table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }

    private Blueprint addColumns(TableSpec spec) {
        Blueprint table = tables.get(spec.name());
        checkNotElsewhere(spec);
        if (table == null) {
            table = new Blueprint(Catalog.newStamp(), spec.name(), newSpace());
            tables.put(spec.name(), table);
        }
        boolean isNewVersion = spec.declarer() != null && !table.traits.seen().contains(spec.fingerprint());
        table.traits = merge(table.traits, spec, isNewVersion);
        int storedColumns = table.columns.size();
        ColumnMerge.apply(table, spec, isNewVersion);
        int[] key = Table.positions(table.columns, spec.key());
        if (table.key.length > 0 && !Arrays.equals(key, table.key)) {
            throw changedKey(table.build(), spec.key(), storedColumns);
        }
        table.key = key;
        table.addLayout(layoutFor(table.columns, spec));
        ForeignKeyMerge.apply(table, spec);
        return table;
    }

    private static SchemaException changedKey(Table table, List<String> key, int storedColumns) {
        var calls = new StringJoiner(", then ");
        key.stream()
                .filter(name -> table.position(name) >= storedColumns)
                .forEach(name -> calls.add(Remedy.addAndFill(name)));
        calls.add("schema().changeKey(\"" + String.join("\", \"", key) + "\")");
        return new SchemaException("The key of " + table.name() + " is stored as " + table.describe(table.primary())
                + ", but its class declares " + key
                + ". A key cannot change by itself: if a key field was renamed, give it @StoredAs with its old name, or else "
                + Remedy.migration(table.name(), calls.toString()));
    }

    /** A class that joins or leaves a hierarchy would otherwise seem to have no rows. */
    private void checkNotElsewhere(TableSpec spec) {
        String variant = spec.declarer();
        if (variant == null) {
            return;
        } else if (tables.containsKey(variant)) {
            throw elsewhere(variant, variant, spec, "schema().renameTable(...), and adds its rows through the class,");
        }
        for (Blueprint other : tables.values()) {
            if (variant.isEmpty()
                    && !tables.containsKey(spec.name())
                    && other.traits.variants().containsKey(spec.name())) {
                throw elsewhere(
                        spec.name(),
                        other.name,
                        spec,
                        "where(...).deleteAll(), once it has copied those rows to a new table " + spec.name() + ",");
            }
        }
    }

    private static SchemaException elsewhere(String type, String table, TableSpec spec, String call) {
        return new SchemaException(type + " is stored in the table " + table + ", but its class now belongs in "
                + spec.name() + ". Restore what it extends (a @MappedSuperclass shares no table), or "
                + Remedy.migration(table, call));
    }

    private static Traits merge(Traits stored, TableSpec spec, boolean isNewVersion) {
        Traits wanted = spec.traits();
        Set<Long> seen = new HashSet<>(stored.seen());
        if (isNewVersion) {
            seen.add(spec.fingerprint());
        }
        return new Traits(
                wanted.version() == null ? stored.version() : wanted.version(),
                stored.generatesKey() || wanted.generatesKey(),
                union(stored.variants(), wanted.variants()),
                union(stored.defaults(), wanted.defaults()),
                union(wanted.settings(), stored.settings()),
                seen);
    }

    private static <V> Map<String, V> union(Map<String, V> weaker, Map<String, V> stronger) {
        Map<String, V> union = new HashMap<>(weaker);
        union.putAll(stronger);
        return union;
    }

    private void addIndexes(TableSpec spec) {
        for (IndexSpec index : spec.indexes()) {
            addIndex(table(spec.name()), index);
        }
        for (ForeignKey key : spec.foreignKeys()) {
            addIndex(table(spec.name()), IndexSpec.on(key.columns(), false));
        }
    }

    private void addIndex(Blueprint table, IndexSpec spec) {
        List<IndexPart> parts = IndexPart.resolve(table.name, table.columns, spec.parts());
        boolean coveredByKey = spec.unique() ? parts.size() == table.key.length : parts.size() <= table.key.length;
        for (int i = 0; coveredByKey && i < parts.size(); i++) {
            coveredByKey = parts.get(i).isPlain() && parts.get(i).place().column() == table.key[i];
        }
        for (int i = 0; i < table.indexes.size(); i++) {
            Index same = table.indexes.get(i);
            IndexPart everyValue = same.parts().get(0).narrowedBy(parts.get(0));
            if (everyValue != null) {
                table.indexes.set(i, new Index(same.space(), List.of(everyValue), table.columns, false, false));
                return;
            }
            if (same.hasParts(parts)) {
                table.indexes.set(
                        i, new Index(same.space(), parts, table.columns, same.isUnique() || spec.unique(), false));
                return;
            }
        }
        if (!coveredByKey) {
            table.indexes.add(new Index(newSpace(), parts, table.columns, spec.unique(), false));
        }
    }

    private int newSpace() {
        int space = spaces.nextClearBit(0);
        spaces.set(space);
        return space;
    }
}
