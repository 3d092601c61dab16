package dev.rize.table.schema;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.CorruptionException;
import dev.rize.error.LimitException;
import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Kind;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entries of the catalog's key space: its stamp, one for each table, and the highest deleted key of a table. */
public final class CatalogFormat {
    private static final int MAX_NESTING = 256;
    private static final byte[] STAMP = key(0, 0);
    private static final long TABLE = 1;
    private static final long DELETED_KEY = 2;

    private CatalogFormat() {}

    public static long stamp(Spaces spaces) {
        return readNumber(spaces, STAMP);
    }

    public static long highestDeletedKey(Spaces spaces, Table table) {
        return readNumber(spaces, key(DELETED_KEY, table.space()));
    }

    public static void noteDeletedKey(Draft draft, Table table, long deleted) {
        if (deleted > highestDeletedKey(draft, table)) {
            writeNumber(draft, key(DELETED_KEY, table.space()), deleted);
        }
    }

    public static Catalog read(Spaces spaces) {
        return read(spaces, false);
    }

    private static Catalog read(Spaces spaces, boolean salvaged) {
        try {
            List<Table> tables = new ArrayList<>();
            for (Cursor entry = spaces.scan(Catalog.SPACE, key(TABLE, 0), key(TABLE + 1, 0)); entry.next(); ) {
                tables.add(readTable(new ValueReader(entry.value())));
            }
            if (!salvaged) {
                return new Catalog(stamp(spaces), tables);
            }
            Set<String> names = tables.stream().map(Table::name).collect(Collectors.toSet());
            tables.replaceAll(table -> table.referringOnlyTo(names));
            return new Catalog(Catalog.newStamp(), tables);
        } catch (RizeException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new CorruptionException("The catalog cannot be decoded: " + e + ". Restore a backup.", e);
        }
    }

    public static void write(Draft draft, Catalog catalog) {
        for (Table table : catalog.tables()) {
            byte[] key = key(TABLE, table.space());
            byte[] encoded = encode(table);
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
        }
        Catalog catalog = read(draft, true);
        write(draft, catalog);
        return catalog;
    }

    static boolean same(@Nullable Table left, Table right) {
        return left != null && Arrays.equals(encode(left), encode(right));
    }

    private static byte[] encode(Table table) {
        var out = new ValueWriter();
        out.writeString(table.name());
        out.writeCount(table.columns().size());
        for (Column column : table.columns()) {
            out.writeString(column.name());
            int depth = 0;
            for (StoredType type = column.type(); type != null; type = type.element()) {
                if (depth++ > MAX_NESTING) {
                    throw new LimitException(
                            table.name() + "." + column.name() + " nests arrays, lists or sets more than " + MAX_NESTING
                                    + " levels deep. Use a flatter type.");
                }
                out.writeString(type.kind().name());
            }
            out.writeBoolean(column.required());
            out.writeLong(column.maxSize());
            out.writeBoolean(column.zeroIfAbsent());
        }
        out.writeCount(table.layouts().size());
        for (int[] layout : table.layouts()) {
            writePositions(out, layout);
        }
        writeIndex(out, table.primary());
        out.writeCount(table.indexes().size());
        for (Index index : table.indexes()) {
            writeIndex(out, index);
        }
        out.writeCount(table.foreignKeys().size());
        for (ForeignKey key : table.foreignKeys()) {
            out.writeString(key.name());
            writeNames(out, key.columns());
            writeNames(out, key.cleared());
            out.writeString(key.target());
            writeNames(out, key.targetColumns());
            out.writeString(key.onDelete().name());
        }
        out.writeLong(table.versionColumn());
        return out.toArray();
    }

    private static Table readTable(ValueReader in) {
        String name = readName(in);
        List<Column> columns = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            columns.add(new Column(readName(in), readType(in, 0), in.readBoolean(), in.readInt(), in.readBoolean()));
        }
        List<int[]> layouts = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            layouts.add(readPositions(in));
        }
        Index primary = readIndex(in, columns, true);
        List<Index> indexes = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            indexes.add(readIndex(in, columns, false));
        }
        List<ForeignKey> keys = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            keys.add(new ForeignKey(
                    readName(in),
                    readNames(in),
                    readNames(in),
                    readName(in),
                    readNames(in),
                    OnDelete.valueOf(readName(in))));
        }
        return new Table(name, columns, layouts, primary, indexes, keys, in.readInt());
    }

    private static StoredType readType(ValueReader in, int depth) {
        if (depth > MAX_NESTING) {
            throw new IllegalStateException("a type is nested too deeply");
        }
        Kind kind = Kind.valueOf(readName(in));
        return new StoredType(kind, StoredType.isContainer(kind) ? readType(in, depth + 1) : null);
    }

    private static void writeIndex(ValueWriter out, Index index) {
        out.writeLong(index.space());
        writePositions(out, index.columns());
        out.writeBoolean(index.isUnique());
    }

    private static Index readIndex(ValueReader in, List<Column> columns, boolean primary) {
        return new Index(in.readInt(), readPositions(in), columns, in.readBoolean(), primary);
    }

    private static void writePositions(ValueWriter out, int[] positions) {
        out.writeCount(positions.length);
        for (int position : positions) {
            out.writeLong(position);
        }
    }

    private static int[] readPositions(ValueReader in) {
        int[] positions = new int[in.readCount()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = in.readInt();
        }
        return positions;
    }

    private static void writeNames(ValueWriter out, List<String> names) {
        out.writeCount(names.size());
        for (String name : names) {
            out.writeString(name);
        }
    }

    private static List<String> readNames(ValueReader in) {
        List<String> names = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            names.add(readName(in));
        }
        return List.copyOf(names);
    }

    private static String readName(ValueReader in) {
        return Objects.requireNonNull(in.readString());
    }

    private static long readNumber(Spaces spaces, byte[] key) {
        byte[] value = spaces.get(Catalog.SPACE, key);
        return value == null ? 0 : new ValueReader(value).readLong();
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
