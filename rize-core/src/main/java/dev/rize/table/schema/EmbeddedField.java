package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of an embedded value, at any depth. An array, list or set on the way stands for its elements, and a map for its
 * values.
 *
 * @param path the name of the column, then those of the fields
 */
public record EmbeddedField(int column, List<String> path) {
    /** The field that text such as {@code address.city} names, or null. */
    public static @Nullable EmbeddedField find(List<Column> columns, String text) {
        List<String> path = List.of(text.split("\\.", -1));
        List<Column> fields = columns;
        for (String name : path) {
            int at = Column.position(fields, name);
            if (at < 0) {
                return null;
            }
            fields = fieldsIn(fields.get(at).type());
        }
        return path.size() > 1 ? new EmbeddedField(Column.position(columns, path.get(0)), path) : null;
    }

    /** The type of its column without it. */
    public StoredType droppedFrom(StoredType type) {
        return edit(type, 1, null);
    }

    /** A type that its column has or had, in which it has another name if it is there at all. */
    StoredType renamedIn(StoredType type, String name) {
        return edit(type, 1, name);
    }

    /** Its path up to and with the last dot. */
    String prefix() {
        return String.join(".", path.subList(0, path.size() - 1)) + ".";
    }

    @Override
    public String toString() {
        return String.join(".", path);
    }

    private StoredType edit(StoredType type, int depth, @Nullable String name) {
        if (type.kind() == Kind.MAP) {
            List<Column> entry = type.elements().fields();
            return StoredType.mapOf(entry.get(0).type(), edit(entry.get(1).type(), depth, name));
        } else if (type.element() != null) {
            return StoredType.of(type.kind(), edit(type.elements(), depth, name));
        }
        List<Column> fields = new ArrayList<>(type.fields());
        int at = Column.position(fields, path.get(depth));
        if (at < 0) {
            return type;
        }
        Column field = fields.get(at);
        if (depth + 1 < path.size()) {
            fields.set(at, field.withType(edit(field.type(), depth + 1, name)));
        } else if (name != null) {
            fields.set(at, field.named(name));
        } else {
            fields.remove(at);
        }
        return StoredType.recordOf(fields);
    }

    private static List<Column> fieldsIn(StoredType type) {
        if (type.kind() == Kind.MAP) {
            return fieldsIn(type.elements().fields().get(1).type());
        }
        return type.element() == null ? type.fields() : fieldsIn(type.elements());
    }
}
