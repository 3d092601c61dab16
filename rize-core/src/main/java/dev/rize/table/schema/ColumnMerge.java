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
    private final boolean newest;

    private ColumnMerge(String table, boolean newest) {
        this.table = table;
        this.newest = newest;
    }

    static void apply(Blueprint stored, TableSpec spec, boolean isNewVersion) {
        List<Column> columns = stored.columns;
        for (int i = 0; i < columns.size(); i++) {
            Column old = columns.get(i);
            var merge = new ColumnMerge(
                    stored.name,
                    isNewVersion && stored.traits.variantOf(old.name()).equals(spec.declarer()));
            Column merged = merge.column(old.name(), old, spec.columns());
            boolean keptForeignKey = isInForeignKey(stored.foreignKeys, old)
                    && !isInForeignKey(spec.foreignKeys(), old)
                    && merged.type().isWhole();
            // A primitive that was a foreign key holds none in some rows, which its class shows as 0.
            columns.set(i, keptForeignKey ? merged.requiredIf(old.required()) : merged);
            int column = i;
            if (!merged.type().reads(old.type())
                    && (isInForeignKey(stored.foreignKeys, old)
                            || Arrays.stream(stored.key).anyMatch(part -> part == column))) {
                throw merge.lossy(old.name(), old.type(), merged.type(), "changes a key");
            }
            Object value = Widening.convert(stored.traits.defaults().get(old.name()), old.type(), merged.type());
            if (value != null) {
                Map<String, Object> defaults = new HashMap<>(stored.traits.defaults());
                defaults.put(old.name(), value);
                stored.traits = stored.traits.withDefaults(defaults);
            }
        }
        addNew(columns, spec.columns());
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
            return newest
                    ? old.requiredIf(old.required() && old.zeroIfAbsent())
                    : old; // the class has no value to give it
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
        String column = path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
        return new SchemaException(table + "." + path + " is stored as " + old + ", but its class declares " + wanted
                + ", which " + harm + ". Restore the type, or "
                + Remedy.migration(table, "schema().convertField(FieldDefinition.of(\"" + column + "\", ...), ...)"));
    }
}
