package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Undecodable;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.CorruptionException;
import dev.rize.error.LimitException;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A stored table. A row is the number of its layout followed by the values of that layout's columns, so a new or wider
 * column makes a new layout and rewrites no row. A change that does rewrite the rows makes a table with another id.
 */
public final class Table {
    /** Stands for a column that is not there. */
    public static final int NONE = -1;

    /** The column that names the subclass of a row. It is null for the table's own class. */
    public static final String VARIANT = "$type";

    private final long id;
    private final String name;
    private final List<Column> columns;
    private final StoredType[] types;
    private final String[] variants;
    private final Layout[] layouts;
    private final Index primary;
    private final List<Index> indexes;
    private final List<ForeignKey> foreignKeys;
    private final Traits traits;
    private final int versionColumn;
    private final int variantColumn;
    private final int fullLayout;

    Table(Blueprint plan) {
        id = plan.id;
        name = plan.name;
        columns = List.copyOf(plan.columns);
        foreignKeys = List.copyOf(plan.foreignKeys);
        traits = plan.traits;
        primary = new Index(plan.space, IndexPart.plain(plan.key), columns, true, true);
        List<Index> retyped = new ArrayList<>();
        for (Index index : plan.indexes) {
            retyped.add(new Index(index.space(), index.parts(), columns, index.isUnique(), false));
        }
        indexes = List.copyOf(retyped);
        types = new StoredType[columns.size()];
        variants = new String[columns.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = columns.get(i).type();
            variants[i] = traits.variantOf(columns.get(i).name());
        }
        layouts = new Layout[plan.layouts.size()];
        int full = 0;
        for (int i = 0; i < layouts.length; i++) {
            layouts[i] = new Layout(plan.layouts.get(i).columns, plan.layouts.get(i).types, columns);
            full = layouts[i].columns.length == types.length && layouts[i].writes(layouts[i].columns) ? i : full;
        }
        fullLayout = full;
        versionColumn = traits.version() == null ? NONE : Column.position(columns, traits.version());
        variantColumn = traits.variants().isEmpty() ? NONE : Column.position(columns, VARIANT);
    }

    /** Stays the same for as long as its rows can be read as they were written. */
    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** The key space of the rows. */
    public int space() {
        return primary.space();
    }

    public List<Column> columns() {
        return columns;
    }

    public StoredType type(int column) {
        return types[column];
    }

    public Traits traits() {
        return traits;
    }

    public List<Layout> layouts() {
        return List.of(layouts);
    }

    Layout layout(int number) {
        return layouts[number];
    }

    /** A layout that has every column as it is now. */
    public int fullLayout() {
        return fullLayout;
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

    /** The position of {@link #VARIANT}, or {@link #NONE} if the table holds no subclass. */
    public int variantColumn() {
        return variantColumn;
    }

    /** Whether every row has a column, and not only those of a subclass. */
    public boolean isCommon(int column) {
        return variants[column].isEmpty();
    }

    /** Whether a row of some variant has a column. */
    public boolean has(@Nullable Object variant, int column) {
        return isCommon(column) || traits.isA(variant, variants[column]);
    }

    /** Whether the row with these values has a column. */
    public boolean rowHas(@Nullable Object[] values, int column) {
        return has(variantColumn == NONE ? null : values[variantColumn], column);
    }

    public boolean isNeverNull(int column) {
        return columns.get(column).required() && isCommon(column);
    }

    /** The position of the key if it is one whole number, or of a generated one that it begins with, or else {@link #NONE}. */
    public int numericKey() {
        int[] key = primary.columns();
        return (key.length == 1 || traits.generatesKey()) && types[key[0]].isWhole() ? key[0] : NONE;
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

    public List<String> names(int[] positions) {
        return Arrays.stream(positions)
                .mapToObj(position -> columns.get(position).name())
                .toList();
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

    /** Whether the entries that an earlier state of this table has in an index's space are those that it needs now. */
    public boolean keeps(Table earlier, Index index) {
        for (Index old : earlier.indexes) {
            if (old.space() == index.space() && old.hasParts(index.parts())) {
                boolean same = id == earlier.id;
                for (int i = 0; i < index.parts().size(); i++) {
                    same &= index.parts().get(i).typeIn(columns).reads(old.type(i));
                }
                return same;
            }
        }
        return false;
    }

    /** How messages call something that begins with the name of a column: after its subclass, or else after the table. */
    public String qualified(String text) {
        String variant = traits.variantOf(text);
        return variant.isEmpty() ? name + "." + text : variant + "." + text.substring(variant.length() + 1);
    }

    /** Such as {@code Order.customerName} or {@code Line.(orderId, number)}. */
    public String describe(Index index) {
        var names = new StringJoiner(", ");
        for (IndexPart part : index.parts()) {
            names.add(part.nameIn(columns));
        }
        return index.parts().size() == 1 ? qualified(names.toString()) : name + ".(" + names + ")";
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
        try {
            return layouts[layout].encode(layout, values, out);
        } catch (LimitException e) {
            throw new LimitException("Cannot save " + name + ". " + e.getMessage(), e);
        }
    }

    /** Counts an update in the version column, if there is one. A narrow one wraps around. */
    public void raiseVersion(@Nullable Object[] values) {
        if (versionColumn != NONE) {
            long next = (values[versionColumn] instanceof Long version ? version : 0) + 1;
            Kind kind = types[versionColumn].kind();
            values[versionColumn] =
                    kind == Kind.LONG ? next : kind == Kind.SHORT ? (long) (short) next : (long) (int) next;
        }
    }

    /** The values of a row of some variant in which nothing is set. */
    public @Nullable Object[] blank(@Nullable Object variant) {
        @Nullable Object[] values = new Object[types.length];
        for (int i = 0; i < values.length; i++) {
            // A primitive that has become a foreign key is no longer required, and its zero would refer to a row.
            values[i] = has(variant, i) && columns.get(i).required()
                    ? columns.get(i).absent()
                    : null;
        }
        return values;
    }

    public @Nullable Object[] decode(byte[] row) {
        try {
            var in = new ValueReader(row);
            Layout layout = layouts[Math.toIntExact(in.readUnsigned())];
            @Nullable Object[] values = layout.decode(in, types);
            if (in.position() != row.length) {
                throw new IllegalStateException("its length does not match its layout");
            }
            for (int i = 0; layout.columns.length < types.length && i < types.length; i++) {
                if (layout.positions[i] < 0 && rowHas(values, i)) {
                    values[i] = columns.get(i).absent();
                }
            }
            return values;
        } catch (RuntimeException e) {
            throw undecodable(e);
        }
    }

    /** The error for a row whose bytes make no sense. */
    public CorruptionException undecodable(RuntimeException cause) {
        return Undecodable.damageTo("A row of " + name, cause);
    }
}
