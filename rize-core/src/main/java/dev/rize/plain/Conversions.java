package dev.rize.plain;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.Instances;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.query.shape.Arguments;
import dev.rize.query.text.Literals;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes an object of any declared type from values in their natural classes. No conversion rounds or cuts a value. */
public final class Conversions {
    private Conversions() {}

    /**
     * The value as that type.
     *
     * @param name how a message calls the value
     * @throws SchemaException if the type cannot hold it
     */
    public static @Nullable Object convert(String name, @Nullable Object value, Type type) {
        Class<?> target = Generics.erasure(type);
        if (value == null) {
            return null;
        }
        Kind kind = NaturalTypes.kindOf(target);
        List<@Nullable Object> elements = kind == null ? Generics.elementsOf(value) : null;
        Object converted;
        if (kind != null) {
            converted = single(value, target, kind);
        } else if (elements != null && (target.isArray() || Collection.class.isAssignableFrom(target))) {
            converted = container(name, elements, type, target);
        } else if (value instanceof Map<?, ?> map && target != Object.class) {
            converted = Map.class.isAssignableFrom(target) ? map(name, map, type, target) : object(name, map, target);
        } else {
            converted = target.isInstance(value) ? value : null;
        }
        if (converted == null) {
            throw new SchemaException(
                    name + " holds a value of type " + value.getClass().getSimpleName() + " that "
                            + target.getSimpleName() + " cannot hold. Read it as a type that can.");
        }
        return converted;
    }

    /** A single value as another class, or null if that cannot hold it. */
    public static @Nullable Object single(Object value, Class<?> target, Kind kind) {
        Class<?> box = MethodType.methodType(target).wrap().returnType();
        Kind from = NaturalTypes.kindOf(value.getClass());
        if (box.isInstance(value) || from == null) {
            return from == null ? null : value;
        }
        ValueType<?> type = ValueType.of(kind, box);
        var stored = StoredType.of(kind);
        Object given = value instanceof String text ? Literals.parse(type, text) : value;
        if (given instanceof Number number && stored.isNumber()) {
            Object fitted = Arguments.exactly(stored, number);
            return fitted == null ? null : JavaValues.fromStored(type, fitted);
        } else if (kind == Kind.STRING) {
            return from == Kind.BYTES
                    ? null
                    : String.valueOf(JavaValues.toStored(NaturalTypes.of(StoredType.of(from)), value));
        } else if (value instanceof String) {
            return given;
        }
        return Widening.isLossless(from, kind)
                ? JavaValues.fromStored(
                        type,
                        Widening.convert(
                                JavaValues.toStored(ValueType.of(from, value.getClass()), value),
                                StoredType.of(from),
                                stored))
                : null;
    }

    @SuppressWarnings("JdkObsolete") // a queue that may hold null
    private static @Nullable Object container(
            String name, List<@Nullable Object> elements, Type type, Class<?> target) {
        elements.replaceAll(element -> convert(name, element, Generics.elementOf(type)));
        if (!target.isArray()) {
            Collection<@Nullable Object> collection = target.isInstance(elements)
                    ? elements
                    : SortedSet.class.isAssignableFrom(target)
                            ? new TreeSet<>(elements)
                            : Set.class.isAssignableFrom(target)
                                    ? new LinkedHashSet<>(elements)
                                    : new LinkedList<>(elements);
            return target.isInstance(collection) ? collection : null;
        }
        Object array = Array.newInstance(target.getComponentType(), elements.size());
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i) != null) {
                Array.set(array, i, elements.get(i));
            }
        }
        return array;
    }

    private static @Nullable Object map(String name, Map<?, ?> entries, Type type, Class<?> target) {
        Map<@Nullable Object, @Nullable Object> map =
                SortedMap.class.isAssignableFrom(target) ? new TreeMap<>() : new LinkedHashMap<>();
        entries.forEach((key, value) ->
                map.put(convert(name, key, Generics.keyOf(type)), convert(name, value, Generics.elementOf(type))));
        return target.isInstance(map) ? map : null;
    }

    /** Names match exactly, or else without their case, spaces and underscores. */
    private static Object object(String name, Map<?, ?> values, Class<?> target) {
        Map<String, Object> loosely = new HashMap<>();
        values.keySet().forEach(key -> loosely.putIfAbsent(loose(String.valueOf(key)), key));
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        Instances.Access access = Instances.of(target);
        for (Field field : access.fields().values()) {
            Object key = values.containsKey(field.getName()) ? field.getName() : loosely.get(loose(field.getName()));
            if (key != null) {
                fields.put(field.getName(), convert(name + "." + key, values.get(key), field.getGenericType()));
            }
        }
        return access.create(fields);
    }

    private static String loose(String name) {
        return CaseFold.of(name).replace("_", "").replace(" ", "");
    }
}
