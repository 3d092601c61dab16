package dev.rize.document.search;

import dev.rize.encoding.Instances;
import dev.rize.plain.Conversions;
import dev.rize.plain.Generics;
import dev.rize.plain.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows names through objects that have been read. */
final class Walks {
    private Walks() {}

    /** The value at the end of some names, or null if they break off or meet a collection. */
    static @Nullable Object valueAt(@Nullable Object start, List<String> names) {
        Object value = unwrapped(start);
        for (int i = 0; i < names.size() && value != null; i++) {
            value = step(value, names.get(i));
        }
        return value;
    }

    /** The values at the end of some names, through each element of each collection on the way. Where they break off there is a null. */
    static List<@Nullable Object> valuesAt(@Nullable Object start, List<String> names) {
        List<@Nullable Object> values = new ArrayList<>(1);
        values.add(unwrapped(start));
        for (String name : names) {
            values = flattened(values);
            values.replaceAll(value -> value == null ? null : step(value, name));
        }
        return values;
    }

    /** The values, with the elements of each collection in its place. */
    static List<@Nullable Object> flattened(List<@Nullable Object> values) {
        List<@Nullable Object> flat = new ArrayList<>(values.size());
        for (Object value : values) {
            List<@Nullable Object> elements =
                    value == null || value instanceof byte[] ? null : Generics.elementsOf(value);
            if (elements == null) {
                flat.add(unwrapped(value));
            } else {
                flat.addAll(flattened(elements));
            }
        }
        return flat;
    }

    private static @Nullable Object step(Object owner, String name) {
        if (owner instanceof Map<?, ?> map) {
            Object key = Conversions.keyFor(map, name);
            return key == null ? null : unwrapped(map.get(key));
        } else if (Generics.isOfJdk(owner.getClass())
                || owner instanceof Enum<?>
                || owner instanceof Handle
                || owner.getClass().isArray()) {
            return null;
        }
        Instances.Access access = Instances.of(owner.getClass());
        return Conversions.keyFor(access.fields(), name) instanceof String field
                ? unwrapped(access.get(owner, field))
                : null;
    }

    private static @Nullable Object unwrapped(@Nullable Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }
}
