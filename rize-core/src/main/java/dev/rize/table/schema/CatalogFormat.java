package dev.rize.table.schema;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.CorruptionException;
import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Kind;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The entries of the catalog's key space: its stamp, one for each table, the highest deleted key of a table, and one for each migration that has run. */
public final class CatalogFormat {
    private static final byte[] STAMP = key(0, 0);
    private static final long TABLE = 1;
    private static final long DELETED_KEY = 2;
    private static final long MIGRATION = 3;

    private CatalogFormat() {}

    public static long stamp(Spaces spaces) {
        return readNumber(spaces, STAMP);
    }

    public static long highestDeletedKey(Spaces spaces, Table table) {
        return readNumber(spaces, key(DELETED_KEY, table.space()));
    }

    public static void noteDeletedKey(Draft draft, Table table, long deleted) {
        if (deleted > highestDeletedKey(draft, table)) {
            setHighestDeletedKey(draft, table, deleted);
        }
    }

    public static void setHighestDeletedKey(Draft draft, Table table, long key) {
        writeNumber(draft, key(DELETED_KEY, table.space()), key);
    }

    /** Whether a table is stored, under any name and in any version. */
    public static boolean holds(Spaces spaces, Table table) {
        byte[] key = key(TABLE, table.space());
        spaces.prefetch(Catalog.SPACE, List.of(key, key(DELETED_KEY, table.space())));
        byte[] stored = spaces.get(Catalog.SPACE, key);
        return stored != null && readTable(stored).id() == table.id();
    }

    public static boolean hasMigrated(Spaces spaces, int number) {
        return spaces.get(Catalog.SPACE, key(MIGRATION, number)) != null;
    }

    public static void noteMigration(Draft draft, int number) {
        draft.put(Catalog.SPACE, key(MIGRATION, number), new byte[0]);
        draft.put(Catalog.COPY_SPACE, key(MIGRATION, number), new byte[0]);
    }

    public static Catalog read(Spaces spaces) {
        return read(spaces, false);
    }

    private static Catalog read(Spaces spaces, boolean salvaged) {
        try {
            List<Table> tables = new ArrayList<>();
            for (Cursor entry = spaces.scan(Catalog.SPACE, key(TABLE, 0), key(TABLE + 1, 0)); entry.next(); ) {
                Table table = readTable(entry.value());
                CatalogRules.require(
                        Arrays.equals(entry.key(), key(TABLE, table.space())), "a table lies under another's key");
                tables.add(table);
            }
            if (!salvaged) {
                return CatalogRules.checked(new Catalog(stamp(spaces), tables), tables.size());
            }
            Set<String> names = tables.stream().map(Table::name).collect(Collectors.toSet());
            tables.replaceAll(table -> {
                var plan = new Blueprint(table);
                plan.foreignKeys.removeIf(key -> !names.contains(key.target()));
                return plan.build();
            });
            return CatalogRules.checked(new Catalog(Catalog.newStamp(), tables), tables.size());
        } catch (RizeException e) {
            throw e;
        } catch (RuntimeException e) {
            throw undecodable(e);
        }
    }

    private static Table readTable(byte[] stored) {
        try {
            Table table = TableFormat.read(new ValueReader(stored));
            CatalogRules.check(table);
            return table;
        } catch (RizeException e) {
            throw e;
        } catch (RuntimeException e) {
            throw undecodable(e);
        }
    }

    private static CorruptionException undecodable(RuntimeException cause) {
        return new CorruptionException("The catalog cannot be decoded: " + cause + ". Restore a backup.", cause);
    }

    public static void write(Draft draft, Catalog before, Catalog catalog) {
        CatalogRules.checkBeforeWriting(catalog);
        for (Table old : before.tables()) {
            if (catalog.withId(old.id()) == null) {
                draft.delete(Catalog.SPACE, key(TABLE, old.space()));
                draft.delete(Catalog.COPY_SPACE, key(TABLE, old.space()));
                draft.delete(Catalog.SPACE, key(DELETED_KEY, old.space()));
            }
        }
        for (Table table : catalog.tables()) {
            byte[] key = key(TABLE, table.space());
            byte[] encoded = TableFormat.encode(table);
            for (int space : new int[] {Catalog.SPACE, Catalog.COPY_SPACE}) {
                if (!Arrays.equals(draft.get(space, key), encoded)) {
                    draft.put(space, key, encoded);
                }
            }
        }
        writeNumber(draft, STAMP, catalog.stamp());
    }

    /** Fills the gaps in a salvaged catalog and its copy from each other. A foreign key goes with its lost target. */
    public static Catalog mend(Draft draft) {
        try (Snapshot salvaged = draft.snapshot()) {
            for (Cursor entry = salvaged.scan(Catalog.COPY_SPACE, new byte[0], null); entry.next(); ) {
                draft.put(Catalog.SPACE, entry.key(), entry.value());
            }
            for (Cursor entry = salvaged.scan(Catalog.SPACE, key(MIGRATION, 0), key(MIGRATION + 1, 0));
                    entry.next(); ) {
                draft.put(Catalog.COPY_SPACE, entry.key(), entry.value());
            }
        }
        Catalog catalog = read(draft, true);
        write(draft, Catalog.EMPTY, catalog);
        return catalog;
    }

    private static long readNumber(Spaces spaces, byte[] key) {
        byte[] value = spaces.get(Catalog.SPACE, key);
        try {
            return value == null ? 0 : new ValueReader(value).readLong();
        } catch (IndexOutOfBoundsException e) {
            throw undecodable(e);
        }
    }

    private static void writeNumber(Draft draft, byte[] key, long number) {
        var out = new ValueWriter();
        out.writeLong(number);
        draft.put(Catalog.SPACE, key, out.toArray());
    }

    private static byte[] key(long section, long space) {
        return new KeyWriter().write(Kind.LONG, section).write(Kind.LONG, space).toArray();
    }
}
