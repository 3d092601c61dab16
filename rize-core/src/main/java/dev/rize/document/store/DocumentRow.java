package dev.rize.document.store;

import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.rows.MapRow;
import dev.rize.encoding.Tagged;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document as values that need no class. It keeps its stored bytes, so storing it makes an exact copy. */
final class DocumentRow implements DataRow {
    private final byte[] body;
    private final MapRow values;

    DocumentRow(String collection, byte[] body) {
        this.body = body;
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        ((Map<?, ?>) Objects.requireNonNull(withoutClasses(Tagged.decode(body))))
                .forEach((name, value) -> fields.put(String.valueOf(name), value));
        values = new MapRow(collection, fields);
    }

    /** Callers do not change the array. */
    byte[] body() {
        return body;
    }

    @Override
    public List<String> fieldNames() {
        return values.fieldNames();
    }

    @Override
    public @Nullable Object get(int position) {
        return values.get(position);
    }

    @Override
    public @Nullable Object get(String field) {
        return values.get(field);
    }

    @Override
    public <V> @Nullable V get(String field, Class<V> type) {
        return values.get(field, type);
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        return values.toMap();
    }

    @Override
    public <R> R as(Class<R> type) {
        return values.as(type);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DocumentRow row && Arrays.equals(body, row.body);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(body);
    }

    @Override
    public String toString() {
        return values.toString();
    }

    /** A registered object is its fields, a constant its name, and a stored collection its address. */
    private static @Nullable Object withoutClasses(@Nullable Object value) {
        if (value instanceof Tagged.Typed typed) {
            return withoutClasses(typed.fields());
        } else if (value instanceof Tagged.Constant constant) {
            return constant.name();
        } else if (value instanceof Tagged.Address address) {
            return address.text();
        } else if (value instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, each) -> entries.put(withoutClasses(key), withoutClasses(each)));
            return entries;
        } else if (value instanceof Collection<?> collection) {
            Collection<@Nullable Object> elements = value instanceof Set<?> ? new LinkedHashSet<>() : new ArrayList<>();
            collection.forEach(each -> elements.add(withoutClasses(each)));
            return elements;
        }
        return value;
    }
}
