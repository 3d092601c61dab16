package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.encoding.Widening;
import dev.rize.error.CorruptionException;
import dev.rize.error.LimitException;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A stored table. A row is the number of its layout followed by the values of that layout's columns, so a new column
 * makes a new layout and rewrites no row. Columns, layouts and indexes are only ever added.
 */
public final class Table {
    /** Stands for a column that is not there. */
    public static final int NONE = -1;

    private final String name;
    private final List<Column> columns;
    private final StoredType[] types;
    private final Layout[] layouts;
    private final Index primary;
    private final List<Index> indexes;
    private final List<ForeignKey> foreignKeys;
    private final int versionColumn;

    Table(
            String name,
            List<Column> columns,
            List<Layout> layouts,
            Index primary,
            List<Index> indexes,
            List<ForeignKey> foreignKeys,
            int versionColumn) {
        this.name = name;
        this.columns = List.copyOf(columns);
        this.layouts = new Layout[layouts.size()];
        for (int i = 0; i < this.layouts.length; i++) {
            this.layouts[i] = new Layout(layouts.get(i).columns, layouts.get(i).types, columns);
        }
        this.primary = new Index(primary.space(), primary.parts(), columns, true, true);
        List<Index> retyped = new ArrayList<>();
        for (Index index : indexes) {
            retyped.add(new Index(index.space(), index.parts(), columns, index.isUnique(), false));
        }
        this.indexes = List.copyOf(retyped);
        this.foreignKeys = List.copyOf(foreignKeys);
        this.versionColumn = versionColumn;
        types = new StoredType[columns.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = columns.get(i).type();
        }
    }

    public String name() {
        return name;
    }

    /** The key space of the rows, which also identifies the table. */
    public int space() {
        return primary.space();
    }

    public List<Column> columns() {
        return columns;
    }

    public StoredType type(int column) {
        return types[column];
    }

    public boolean isNeverNull(int column) {
        return columns.get(column).required();
    }

    public List<Layout> layouts() {
        return List.of(layouts);
    }

    Layout layout(int number) {
        return layouts[number];
    }

    public Index primary() {
        return primary;
    }

    /** The indexes other than the primary one. */
    public List<Index> indexes() {
        return indexes;
    }

    public List<ForeignKey> foreignKeys() {
        return foreignKeys;
    }

    public int versionColumn() {
        return versionColumn;
    }

    /** The position of the key if it is one whole number, or else {@link #NONE}. */
    public int numericKey() {
        int[] key = primary.columns();
        return key.length == 1 && types[key[0]].isWhole() ? key[0] : NONE;
    }

    public int position(String column) {
        return Column.position(columns, column);
    }

    public int[] positions(List<String> names) {
        return positions(columns, names);
    }

    static int[] positions(List<Column> columns, List<String> names) {
        int[] positions = new int[names.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = Column.position(columns, names.get(i));
        }
        return positions;
    }

    /** An index in which the rows that are equal in these columns lie together and in key order. */
    public @Nullable Index indexOn(int[] wanted) {
        int[] key = primary.columns();
        if (wanted.length <= key.length && Arrays.equals(wanted, 0, wanted.length, key, 0, wanted.length)) {
            return primary;
        }
        for (Index index : indexes) {
            if (index.isPlain() && Arrays.equals(index.columns(), wanted)) {
                return index;
            }
        }
        return null;
    }

    /** Such as {@code Order.customerName} or {@code Line.(orderId, number)}. */
    public String describe(Index index) {
        var names = index.parts().size() == 1
                ? new StringJoiner("", name + ".", "")
                : new StringJoiner(", ", name + ".(", ")");
        for (IndexPart part : index.parts()) {
            names.add(part.nameIn(columns));
        }
        return names.toString();
    }

    /** The key under which a row is to be stored. */
    public byte[] keyOf(@Nullable Object[] values) {
        byte[] key = primary.prefixOf(values);
        if (key.length > Index.MAX_KEY_BYTES) {
            throw new LimitException("The key " + describe(primary)
                    + " takes more than 1 KiB. Use a shorter or generated key, and a unique index on the long value.");
        }
        return key;
    }

    public byte[] encode(int layout, @Nullable Object[] values, ValueWriter out) {
        out.reset();
        out.writeUnsigned(layout);
        try {
            for (int column : layouts[layout].columns) {
                Object value = values[column];
                if (value instanceof Long whole) {
                    out.writeLong(whole);
                } else if (value instanceof String text) {
                    out.writeString(text);
                } else {
                    out.writeValue(types[column], value);
                }
            }
        } catch (LimitException e) {
            throw new LimitException("Cannot save " + name + ". " + e.getMessage(), e);
        }
        return out.toArray();
    }

    /** Counts an update in the version column, if there is one. An {@code int} wraps around. */
    public void raiseVersion(@Nullable Object[] values) {
        if (versionColumn != NONE) {
            long next = (values[versionColumn] instanceof Long version ? version : 0) + 1;
            values[versionColumn] = types[versionColumn].kind() == Kind.LONG ? next : (long) (int) next;
        }
    }

    /** A layout that has every column. */
    public int fullLayout() {
        return layouts.length - 1;
    }

    /** The values of a row in which nothing is set. */
    public @Nullable Object[] blank() {
        @Nullable Object[] values = new Object[types.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = columns.get(i).absent();
        }
        return values;
    }

    public @Nullable Object[] decode(byte[] row) {
        try {
            var in = new ValueReader(row);
            Layout layout = layouts[Math.toIntExact(in.readUnsigned())];
            @Nullable Object[] values = layout.columns.length == types.length ? new Object[types.length] : blank();
            for (int i = 0; i < layout.columns.length; i++) {
                int column = layout.columns[i];
                values[column] = Widening.convert(in.readValue(layout.types[i]), layout.types[i], types[column]);
            }
            if (in.position() != row.length) {
                throw new IllegalStateException("its length does not match its layout");
            }
            return values;
        } catch (RuntimeException e) {
            throw undecodable(e);
        }
    }

    /** The error for a row whose bytes make no sense. */
    public CorruptionException undecodable(RuntimeException cause) {
        return new CorruptionException(
                "A row of " + name + " cannot be decoded: " + cause.getMessage()
                        + ". Run verify() to see how far the damage goes, and restore a backup.",
                cause);
    }

    Table referringOnlyTo(Set<String> tables) {
        List<ForeignKey> kept = foreignKeys.stream()
                .filter(key -> tables.contains(key.target()))
                .toList();
        return new Table(name, columns, layouts(), primary, indexes, kept, versionColumn);
    }

    Table withIndex(int space, List<IndexPart> indexed, boolean unique) {
        List<Index> more = new ArrayList<>(indexes);
        Index added = new Index(space, indexed, columns, unique, false);
        int at = 0;
        while (at < more.size() && more.get(at).space() != space) {
            at++;
        }
        if (at < more.size()) {
            more.set(at, added);
        } else {
            more.add(added);
        }
        return new Table(name, columns, layouts(), primary, more, foreignKeys, versionColumn);
    }
}
