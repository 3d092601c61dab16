package dev.rize.table.schema;

import dev.rize.encoding.StoredType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a value lies in a row: a column, and from there the positions of fields in nested records. */
@SuppressWarnings("ArrayRecordComponent") // compared by isSame, and never changed
public record Place(int column, int[] path) {
    private static final int[] WHOLE = {};

    public Place(int column) {
        this(column, WHOLE);
    }

    public Place then(int field) {
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = field;
        return new Place(column, longer);
    }

    public boolean isSame(@Nullable Place other) {
        return other != null && column == other.column && Arrays.equals(path, other.path);
    }

    /** The value here, given that of the column. A null record holds only nulls. */
    public @Nullable Object within(@Nullable Object columnValue) {
        Object value = columnValue;
        for (int i = 0; i < path.length && value != null; i++) {
            value = ((List<?>) value).get(path[i]);
        }
        return value;
    }

    StoredType typeWithin(StoredType columnType) {
        StoredType type = columnType;
        for (int field : path) {
            type = type.fields().get(field).type();
        }
        return type;
    }

    void addNames(StoredType columnType, List<String> names) {
        StoredType type = columnType;
        for (int field : path) {
            names.add(type.fields().get(field).name());
            type = type.fields().get(field).type();
        }
    }
}
