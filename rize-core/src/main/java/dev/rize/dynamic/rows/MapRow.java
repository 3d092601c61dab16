package dev.rize.dynamic.rows;

import dev.rize.dynamic.DataRow;
import dev.rize.plain.Conversions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of values that have no table. */
public final class MapRow implements DataRow {
    private final String name;
    private final Map<String, @Nullable Object> values;

    /** Takes how messages call it, and values in their natural classes. */
    public MapRow(String name, Map<String, @Nullable Object> values) {
        this.name = name;
        this.values = values;
    }

    @Override
    public List<String> fieldNames() {
        return List.copyOf(values.keySet());
    }

    @Override
    public @Nullable Object get(int position) {
        return get(fieldNames().get(position));
    }

    @Override
    public @Nullable Object get(String field) {
        return get(field, Object.class);
    }

    @Override
    @SuppressWarnings("unchecked") // the class of a primitive stands for its box
    public <V> @Nullable V get(String field, Class<V> type) {
        Object key = Conversions.keyFor(values, field);
        return key == null ? null : (V) Conversions.convert(name + "." + field, values.get(key), type);
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        values.keySet().forEach(field -> copy.put(field, get(field)));
        return copy;
    }

    @Override
    public <R> R as(Class<R> type) {
        return type.cast(Objects.requireNonNull(Conversions.convert(name, values, type)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapRow row && values.equals(row.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
