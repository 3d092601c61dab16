package dev.rize.dynamic.rows;

import dev.rize.dynamic.DataRow;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.QueryException;
import dev.rize.plain.Conversions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row that keeps its stored values, and makes a new natural one for each caller. */
final class StoredValues implements DataRow {
    private final TableShape shape;
    private final @Nullable Object[] stored;

    StoredValues(TableShape shape, @Nullable Object[] stored) {
        this.shape = shape;
        this.stored = stored;
    }

    @Override
    public List<String> fieldNames() {
        return shape.fieldNames();
    }

    @Override
    public @Nullable Object get(int position) {
        if (position < 0 || position >= fieldNames().size()) {
            throw new QueryException("There is no field at position " + position
                    + ". Positions count from 0, and the fields are " + fieldNames() + ".");
        }
        int column = shape.columnAt(position);
        return shape.natural(column, stored[column]);
    }

    @Override
    public @Nullable Object get(String field) {
        int column = shape.column(field);
        return shape.natural(column, stored[column]);
    }

    @Override
    @SuppressWarnings("unchecked") // the class of a primitive stands for its box
    public <V> @Nullable V get(String field, Class<V> type) {
        return (V) Conversions.convert(shape.name() + "." + field, get(field), type);
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (String name : fieldNames()) {
            values.put(name, get(name));
        }
        return values;
    }

    @Override
    public <R> R as(Class<R> type) {
        Map<String, @Nullable Object> values = toMap();
        for (String name : fieldNames()) {
            // A subclass's field is Dog:breed, and the end of a path, customer.city, may be known as customerCity.
            Object value = values.get(name);
            if (value != null) {
                values.putIfAbsent(name.substring(name.indexOf(':') + 1).replace(".", ""), value);
            }
        }
        return type.cast(Objects.requireNonNull(Conversions.convert(shape.name(), values, type)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredValues row
                && fieldNames().equals(row.fieldNames())
                && Arrays.deepEquals(comparable(), row.comparable());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(comparable());
    }

    @Override
    public String toString() {
        return toMap().toString();
    }

    private Object[] comparable() {
        return fieldNames().stream()
                .map(name -> {
                    int column = shape.column(name);
                    var bytes = new ValueWriter();
                    bytes.writeValue(shape.table().type(column), stored[column]);
                    return bytes.toArray();
                })
                .toArray();
    }
}
