package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Joins the stored columns of a table with those that an application declares. A version of a class that the file has
 * not seen is taken for the newest, and sets the constraints. One that it has seen may be an older application's, and
 * changes none.
 */
final class ColumnMerge {
    private final String table;
    private final String column;
    private final boolean newest;

    private ColumnMerge(String table, String column, boolean newest) {
        this.table = table;
        this.column = column;
        this.newest = newest;
    }

    static void apply(Blueprint stored, TableSpec spec, boolean isNewVersion) {
        for (int i = 0; i < stored.columns.size(); i++) {
            String name = stored.columns.get(i).name();
            boolean newest = isNewVersion && stored.traits.variantOf(name).equals(spec.declarer());
            new ColumnMerge(stored.name, name, newest).merge(stored, i, spec);
        }
        addNew(stored.columns, spec.columns());
    }

    private void merge(Blueprint stored, int position, TableSpec spec) {
        Column old = stored.columns.get(position);
        Column merged = column(column, old, spec.columns());
        boolean wasForeignKey = isInForeignKey(stored.foreignKeys, old);
        if (!merged.type().reads(old.type())) {
            if (wasForeignKey || Arrays.stream(stored.key).anyMatch(part -> part == position)) {
                throw lossy(column, old.type(), merged.type(), "changes a key");
            }
            Map<String, Object> defaults = new HashMap<>(stored.traits.defaults());
            defaults.computeIfPresent(column, (name, value) -> Widening.convert(value, old.type(), merged.type()));
            stored.traits = stored.traits.withDefaults(defaults);
        }
        // A primitive that was a foreign key holds none in some rows, which its class shows as 0.
        boolean mayHoldNone = wasForeignKey
                && !isInForeignKey(spec.foreignKeys(), old)
                && merged.type().isWhole();
        stored.columns.set(position, mayHoldNone ? merged.requiredIf(old.required() && merged.required()) : merged);
    }

    private static boolean isInForeignKey(List<ForeignKey> keys, Column column) {
        for (ForeignKey key : keys) {
            if (key.columns().contains(column.name())) {
                return true;
            }
        }
        return false;
    }

    private static void addNew(List<Column> columns, List<Column> wanted) {
        for (Column column : wanted) {
            if (Column.position(columns, column.name()) < 0) {
                columns.add(column);
            }
        }
    }

    private Column column(String path, Column old, List<Column> declared) {
        int at = Column.position(declared, old.name());
        if (at < 0) {
            // The newest class has no value to give it.
            return newest && !old.zeroIfAbsent() ? old.requiredIf(false) : old;
        }
        Column rules = newest ? declared.get(at) : old;
        return new Column(
                old.name(),
                type(path, old.type(), declared.get(at).type()),
                rules.required(),
                rules.maxSize(),
                old.zeroIfAbsent());
    }

    private StoredType type(String path, StoredType old, StoredType wanted) {
        if (!Widening.isLossless(old.kind(), wanted.kind())) {
            if (!newest && old.isWhole() && wanted.isWhole()) {
                return old; // an older application reads the numbers that fit its field
            }
            throw lossy(path, old, wanted, "could lose data");
        }
        if (old.element() != null) {
            return StoredType.of(wanted.kind(), type(path, old.elements(), wanted.elements()));
        } else if (wanted.kind() == Kind.ENUM) {
            Set<String> constants = new TreeSet<>(old.constants());
            constants.addAll(wanted.constants());
            return StoredType.enumOf(constants);
        } else if (wanted.kind() != Kind.RECORD) {
            return wanted;
        }
        List<Column> fields = new ArrayList<>();
        for (Column field : old.fields()) {
            fields.add(column(path + "." + field.name(), field, wanted.fields()));
        }
        addNew(fields, wanted.fields());
        return StoredType.recordOf(fields);
    }

    private SchemaException lossy(String path, StoredType old, StoredType wanted, String harm) {

        return new SchemaException(table + "." + path + " is stored as " + old + ", but its class declares " + wanted
                + ", which " + harm + ". Restore the type, or "
                + Remedy.migration(table, Remedy.convert(column)));
    }
}
