package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.error.CorruptionException;
import dev.rize.spi.SharedStorage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The tables of one state of a database, and the relations between them. */
public final class Catalog {
    /** The key space that holds the catalog itself. */
    public static final int SPACE = 0;

    /** Holds the tables a second time, since no row can be salvaged without its table. */
    public static final int COPY_SPACE = SharedStorage.SCHEMA_SPACE;

    /** The catalog of a new database. */
    public static final Catalog EMPTY = new Catalog(0, List.of());

    private final long stamp;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<Long, Table> byId = new HashMap<>();
    private final Map<Table, List<Relation>> outgoing = new HashMap<>();
    private final Map<Table, List<Relation>> incoming = new HashMap<>();

    Catalog(long stamp, Collection<Table> all) {
        this.stamp = stamp;
        for (Table table : all) {
            tables.put(table.name(), table);
            byId.put(table.id(), table);
            outgoing.put(table, new ArrayList<>());
            incoming.put(table, new ArrayList<>());
        }
        for (Table table : all) {
            for (ForeignKey key : table.foreignKeys()) {
                var relation = new Relation(table, key, Objects.requireNonNull(tables.get(key.target())));
                Objects.requireNonNull(outgoing.get(table)).add(relation);
                relationsTo(relation.parent()).add(relation);
            }
        }
    }

    /** Never 0, which a database without a catalog has. */
    static long newStamp() {
        return ThreadLocalRandom.current().nextLong() | 1;
    }

    /** Tells this catalog from every other, also from one that was rolled back. */
    public long stamp() {
        return stamp;
    }

    public Collection<Table> tables() {
        return Collections.unmodifiableCollection(tables.values());
    }

    public @Nullable Table table(String name) {
        return tables.get(name);
    }

    /** A table that a data model has made with these columns, the first of which are its key, and relies on. */
    public @Nullable Table table(String name, List<Column> columns, int keyColumns) {
        Table table = tables.get(name);
        if (table == null) {
            return null;
        }
        int[] key = table.primary().columns();
        boolean same = table.columns().size() == columns.size() && key.length == keyColumns;
        for (int i = 0; same && i < columns.size(); i++) {
            same = table.type(i).kind() == columns.get(i).type().kind() && (i >= key.length || key[i] == i);
        }
        if (!same) {
            throw misshapen(name);
        }
        return table;
    }

    /** The error for a table of a data model that is missing, or is not as that model makes it. */
    public static CorruptionException misshapen(String table) {
        return new CorruptionException(
                "The catalog is damaged: it does not describe " + table + " as Rize makes it. Restore a backup.");
    }

    /** The table that has the rows of one in another catalog, whatever its name is now. */
    public @Nullable Table withId(long id) {
        return byId.get(id);
    }

    /** Every key space that is in use, ascending. */
    public List<Integer> spaces() {
        Set<Integer> spaces = new TreeSet<>(List.of(SPACE, COPY_SPACE));
        for (Table table : tables.values()) {
            spaces.add(table.space());
            table.indexes().forEach(index -> spaces.add(index.space()));
        }
        return List.copyOf(spaces);
    }

    /** The table whose rows or index a key space holds. */
    public @Nullable Table ownerOf(int space) {
        for (Table table : tables.values()) {
            if (table.space() == space || table.indexes().stream().anyMatch(index -> index.space() == space)) {
                return table;
            }
        }
        return null;
    }

    /** The relations in which the table is the child. None is in force for a {@link SchemaMerge#preview preview}. */
    public List<Relation> relationsFrom(Table table) {
        return outgoing.getOrDefault(table, List.of());
    }

    /** The relations in which the table is the parent. */
    public List<Relation> relationsTo(Table table) {
        return Objects.requireNonNull(incoming.get(table));
    }
}
