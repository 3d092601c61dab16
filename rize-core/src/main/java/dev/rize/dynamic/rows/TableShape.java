package dev.rize.dynamic.rows;

import dev.rize.dynamic.DataRow;
import dev.rize.encoding.Column;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.NaturalTypes;
import dev.rize.error.QueryException;
import dev.rize.query.shape.Arguments;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored table as queries see it: its columns under their stored names, and its foreign keys as references. */
public final class TableShape implements Shape {
    /** The key of a table that was given none. It numbers the rows, and is not shown. */
    public static final String ROW_NUMBER = "$row";

    private final Table table;
    private final Catalog catalog;
    private final int rowNumber;
    private final List<String> names = new ArrayList<>();
    private final List<ValueType<?>> types = new ArrayList<>();
    private volatile @Nullable Map<String, Member> members;

    /** Takes the catalog in which the targets of its foreign keys are found. */
    public TableShape(Table table, Catalog catalog) {
        this.table = table;
        this.catalog = catalog;
        rowNumber = table.position(ROW_NUMBER);
        for (Column column : table.columns()) {
            types.add(NaturalTypes.of(column.type()));
            if (!column.name().equals(ROW_NUMBER)) {
                names.add(column.name());
            }
        }
    }

    public Table table() {
        return table;
    }

    public List<String> fieldNames() {
        return Collections.unmodifiableList(names);
    }

    public DataRow row(@Nullable Object[] stored) {
        return new StoredValues(this, stored);
    }

    /** The column of the field at a position among those that are shown. */
    int columnAt(int position) {
        return rowNumber == Table.NONE || position < rowNumber ? position : position + 1;
    }

    /** The column with this name, or with it in another letter case. */
    public int column(String name) {
        int column = table.position(name);
        if (column != Table.NONE) {
            return column;
        }
        var scope = new Scope(this);
        if (!(scope.find(name) instanceof Member.Value value)) {
            throw new QueryException(scope.lacks(name));
        }
        return table.position(value.column());
    }

    /** A stored value of a column in its natural class. */
    public @Nullable Object natural(int column, @Nullable Object stored) {
        return natural(types.get(column), stored);
    }

    /** A stored value in a natural class, sharing no array with it. */
    public static @Nullable Object natural(ValueType<?> type, @Nullable Object stored) {
        return JavaValues.fromStored(type, copyOf(stored));
    }

    /** A stored value that shares no array with this one. */
    public static @Nullable Object copyOf(@Nullable Object stored) {
        if (stored instanceof List<?> parts) {
            return parts.stream().map(TableShape::copyOf).toList();
        }
        return stored instanceof byte[] bytes ? bytes.clone() : stored;
    }

    /** The name itself, unless it is that of the row number, which the application can neither set nor select. */
    public static String shown(String name) {
        if (name.equalsIgnoreCase(ROW_NUMBER)) {
            throw new QueryException(
                    ROW_NUMBER + " is Rize's own. To number rows, give the table an auto-increment key.");
        }
        return name;
    }

    /** The key with these parts, or null if no row can have it. */
    public byte @Nullable [] keyFrom(@Nullable Object[] parts) {
        int[] key = table.primary().columns();
        if (key().contains(ROW_NUMBER)) {
            throw new QueryException(name() + " has no key. Find its rows with a filter.");
        } else if (parts.length != key.length) {
            throw new QueryException("The key of " + name() + " is " + key() + ", but " + parts.length
                    + " values were given. Pass one for each part, in that order.");
        }
        @Nullable Object[] values = table.blank(null);
        for (int i = 0; i < key.length; i++) {
            values[key[i]] =
                    Arguments.toFind(name() + "." + key().get(i), types.get(key[i]), table.type(key[i]), parts[i]);
        }
        return Index.anyNull(values, key) ? null : table.primary().prefixOf(values);
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    public Map<String, Member> members() {
        Map<String, Member> known = members;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (int i = 0; i < types.size(); i++) {
                String name = table.columns().get(i).name();
                known.put(name, new Member.Value(name, name, types.get(i), false));
            }
            for (ForeignKey key : table.foreignKeys()) {
                Table target = catalog.table(key.target());
                if (target != null) {
                    var there = new TableShape(target, catalog);
                    known.putIfAbsent(
                            key.name(),
                            new Member.Link(
                                    key.name(),
                                    false,
                                    List.of(new Member.Hop(
                                            key.columns(),
                                            there,
                                            key.targetColumns(),
                                            !there.key().equals(key.targetColumns()))),
                                    true));
                }
            }
            members = known;
        }
        return known;
    }

    @Override
    public List<String> key() {
        return table.names(table.primary().columns());
    }

    @Override
    public @Nullable Object read(Object row, String member) {
        return ((DataRow) row).get(member);
    }

    @Override
    public Class<?> javaClass() {
        return DataRow.class;
    }
}
