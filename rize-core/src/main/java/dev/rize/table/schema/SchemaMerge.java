package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.table.schema.TableSpec.IndexSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the catalog that holds both what is stored and what an application needs. It drops nothing. */
public final class SchemaMerge {
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private int nextSpace;

    private SchemaMerge(Catalog stored) {
        nextSpace = stored.nextSpace();
        for (Table table : stored.tables()) {
            tables.put(table.name(), table);
        }
    }

    /**
     * The merged catalog, which is the stored one itself if that already has everything.
     *
     * @param specs every table that one of them refers to is among them
     */
    public static Catalog merge(Catalog stored, List<TableSpec> specs) {
        var merge = new SchemaMerge(stored);
        for (TableSpec spec : specs) {
            merge.addColumns(spec);
            merge.addIndexes(spec);
        }
        for (TableSpec spec : specs) {
            for (ForeignKey key : spec.foreignKeys()) {
                merge.addIndex(key.target(), key.targetColumns(), false);
            }
        }
        for (Table table : merge.tables.values()) {
            if (!TableFormat.same(stored.table(table.name()), table)) {
                return new Catalog(Catalog.newStamp(), merge.tables.values());
            }
        }
        return stored;
    }

    /** The table as a reader can use it with nothing written: all the columns, and only the indexes that are whole. */
    public static Table preview(Catalog stored, TableSpec spec) {
        var merge = new SchemaMerge(stored);
        Table before = stored.table(spec.name());
        merge.addColumns(spec);
        if (before == null) {
            merge.addIndexes(spec);
        }
        Table after = merge.table(spec.name());
        return before != null && TableFormat.same(before, after) ? before : after;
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

    private void addColumns(TableSpec spec) {
        Table stored = tables.get(spec.name());
        List<Column> columns = mergeColumns(stored, spec);
        int[] key = Table.positions(columns, spec.key());
        if (stored != null && !Arrays.equals(key, stored.primary().columns())) {
            throw new SchemaException("The key of " + spec.name() + " is stored as "
                    + stored.describe(stored.primary()) + ", but its class declares " + spec.key()
                    + ". A key cannot change: if a key field was renamed, give it @StoredAs with its old name.");
        }
        List<Layout> layouts = new ArrayList<>(stored == null ? List.of() : stored.layouts());
        int[] layout = layoutFor(columns, spec);
        boolean known = false;
        for (Layout other : layouts) {
            known |= new Layout(other.columns, other.types, columns).writes(layout);
        }
        if (!known) {
            layouts.add(Layout.of(layout, columns));
        }
        int storedVersion = stored == null ? Table.NONE : stored.versionColumn();
        tables.put(
                spec.name(),
                new Table(
                        spec.name(),
                        columns,
                        layouts,
                        new Index(
                                stored == null ? nextSpace++ : stored.space(),
                                IndexPart.plain(key),
                                columns,
                                true,
                                true),
                        stored == null ? List.of() : stored.indexes(),
                        mergeForeignKeys(stored, spec),
                        spec.version() == null ? storedVersion : Column.position(columns, spec.version())));
    }

    private static List<Column> mergeColumns(@Nullable Table stored, TableSpec spec) {
        List<Column> columns = new ArrayList<>();
        for (Column old : stored == null ? List.<Column>of() : stored.columns()) {
            int at = Column.position(spec.columns(), old.name());
            if (at == Table.NONE) {
                // A class without this field has no value to give it.
                boolean required = old.required() && old.zeroIfAbsent();
                columns.add(new Column(old.name(), old.type(), required, old.maxSize(), old.zeroIfAbsent()));
                continue;
            }
            Column wanted = spec.columns().get(at);
            if (!wanted.type().reads(old.type())
                    || !Widening.isLossless(old.type().kind(), wanted.type().kind())) {
                throw new SchemaException(
                        spec.name() + "." + old.name() + " is stored as " + old.type()
                                + ", but its class declares " + wanted.type()
                                + ", which could lose data. Restore the type, or add a field under a new name and copy the values.");
            }
            columns.add(new Column(old.name(), wanted.type(), wanted.required(), wanted.maxSize(), old.zeroIfAbsent()));
        }
        for (Column wanted : spec.columns()) {
            if (Column.position(columns, wanted.name()) == Table.NONE) {
                columns.add(wanted);
            }
        }
        return columns;
    }

    private static List<ForeignKey> mergeForeignKeys(@Nullable Table stored, TableSpec spec) {
        List<ForeignKey> keys = new ArrayList<>(stored == null ? List.of() : stored.foreignKeys());
        for (ForeignKey wanted : spec.foreignKeys()) {
            int at = 0;
            while (at < keys.size() && !replaces(wanted, keys.get(at), spec)) {
                at++;
            }
            if (at < keys.size()) {
                keys.set(at, wanted);
            } else {
                keys.add(wanted);
            }
        }
        return keys;
    }

    /** A relationship keeps its place if it keeps its name, or if it was only renamed. */
    private static boolean replaces(ForeignKey wanted, ForeignKey stored, TableSpec spec) {
        for (ForeignKey declared : spec.foreignKeys()) {
            if (declared.name().equals(stored.name())) {
                return declared.name().equals(wanted.name());
            }
        }
        return wanted.joinsAs(stored);
    }

    private void addIndexes(TableSpec spec) {
        for (IndexSpec index : spec.indexes()) {
            addIndex(spec.name(), index.columns(), index.unique());
        }
        for (ForeignKey key : spec.foreignKeys()) {
            addIndex(spec.name(), key.columns(), false);
        }
    }

    private void addIndex(String name, List<String> columns, boolean unique) {
        Table table = table(name);
        int[] positions = table.positions(columns);
        Index same = Arrays.equals(table.primary().columns(), positions) ? table.primary() : null;
        for (Index index : table.indexes()) {
            if (index.hasParts(IndexPart.plain(positions))) {
                same = index;
            }
        }
        if (unique ? same == null || !same.isUnique() : table.indexOn(positions) == null) {
            tables.put(
                    name,
                    table.withIndex(same == null ? nextSpace++ : same.space(), IndexPart.plain(positions), unique));
        }
    }

    private Table table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }
}
