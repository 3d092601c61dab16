package dev.rize.plain;

import dev.rize.encoding.Instances;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.Numerals;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueNames;
import dev.rize.encoding.Widening;
import dev.rize.error.RizeException;
import dev.rize.error.SchemaException;
import dev.rize.query.shape.Arguments;
import dev.rize.query.text.Literals;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes an object of any declared type from values in their natural classes. No conversion rounds or cuts a value.
 *
 * @param strict whether a value that its place cannot hold is an error, or else counts as missing
 */
public record Conversions(KnownTypes types, Handle.Opener handles, boolean strict) {
    /** Stands for a value that its place cannot hold. */
    public static final Object MISFIT = new Object();

    private static final Conversions PLAIN = new Conversions(KnownTypes.NONE, Handle.Opener.NONE, true);

    /**
     * The value as that type, with no registered class and no handle.
     *
     * @param name how a message calls the value
     * @throws SchemaException if the type cannot hold it
     */
    public static @Nullable Object convert(String name, @Nullable Object value, Type type) {
        return PLAIN.read(name, value, type);
    }

    /** The value as that type. Unless strict, it is null if the type cannot hold it. */
    public @Nullable Object read(String name, @Nullable Object value, Type type) {
        try {
            Object converted = fit(value, type);
            return converted == MISFIT ? null : converted;
        } catch (Misfit e) {
            throw new SchemaException(name + e.path + " holds " + e.getMessage() + ". Read it as a type that can.");
        }
    }

    /** The same for a value that is still in its tagged bytes. */
    public @Nullable Object decode(String name, byte[] bytes, Class<?> type) {
        Object direct;
        try {
            direct = Generics.isOfJdk(type)
                    ? MISFIT
                    : DirectReader.read(bytes, type, strict ? this : new Conversions(types, handles, true));
        } catch (RizeException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Tagged.undecodable(e);
        }
        return direct == MISFIT ? read(name, Tagged.decode(bytes), type) : direct;
    }

    /** Like {@link #fit}, but a strict one gives {@link #MISFIT} too. */
    @Nullable
    Object fitOrMisfit(@Nullable Object value, Type type) {
        try {
            return fit(value, type);
        } catch (Misfit e) {
            return MISFIT;
        }
    }

    /** The value as that type, or {@link #MISFIT}. */
    public @Nullable Object fit(@Nullable Object value, Type type) {
        Class<?> target = Generics.erasure(type);
        if (target == Optional.class) {
            Object content = fit(value, Generics.elementOf(type));
            return content == MISFIT ? MISFIT : Optional.ofNullable(content);
        }
        Object converted = value == null ? null : fitPresent(value, type, target);
        if (value == null || converted != null) {
            return converted;
        } else if (strict) {
            String what = value instanceof Tagged.Typed typed
                    ? "an object of the class registered as " + typed.type()
                    : value instanceof Map<?, ?>
                            ? "an object"
                            : "a value of type " + value.getClass().getSimpleName();
            throw new Misfit(what + " that " + target.getSimpleName() + " cannot hold");
        }
        return MISFIT;
    }

    /** A single value as another class, or null if that cannot hold it. */
    public static @Nullable Object single(Object value, Class<?> target, Kind kind) {
        Class<?> box = Generics.boxOf(target);
        if (box.isInstance(value)) {
            return value;
        }
        Kind from = NaturalTypes.kindOf(value.getClass());
        if (from == null) {
            return null;
        }
        ValueType<?> type = ValueType.of(kind, box);
        var stored = StoredType.of(kind);
        if (stored.isNumber()) {
            Object given = value instanceof String text && Numerals.isNumber(text) ? new BigDecimal(text) : value;
            return given instanceof Number number
                    ? JavaValues.fromStored(type, Arguments.exactly(stored, number))
                    : null;
        } else if (kind == Kind.STRING) {
            return from == Kind.BYTES ? null : ValueNames.textOf(value, from);
        } else if (value instanceof String text) {
            Object parsed = Literals.parse(type, text);
            // A filter string may say red for RED and 1 for true, but stored text that does is not that value.
            boolean loosely =
                    (parsed instanceof Enum<?> constant && !constant.name().equals(text))
                            || (parsed instanceof Boolean && text.length() == 1);
            return loosely ? null : parsed;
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

    private @Nullable Object fitPresent(Object value, Type type, Class<?> target) {
        Kind kind = NaturalTypes.kindOf(target);
        if (value instanceof Tagged.Address address) {
            return handles.open(address.text(), type);
        } else if (value instanceof Tagged.Constant constant) {
            Class<?> named = kind != null ? null : types.find(constant.type(), target);
            return named == null
                    ? fitPresent(constant.name(), type, target)
                    : single(constant.name(), named, Kind.ENUM);
        } else if (kind != null) {
            return single(value, target, kind);
        } else if (target.isArray() || Collection.class.isAssignableFrom(target)) {
            return container(value instanceof Collection<?> elements ? elements : List.of(value), type, target);
        } else if (value instanceof Collection<?> elements) {
            return container(
                    elements,
                    type,
                    target.isAssignableFrom(List.class) ? value instanceof Set<?> ? Set.class : List.class : target);
        } else if (value instanceof Tagged.Typed typed) {
            Class<?> named = types.find(typed.type(), target);
            return named != null
                    ? object(typed.fields(), named)
                    : strict && target == Object.class ? null : fitPresent(typed.fields(), type, target);
        } else if (value instanceof Map<?, ?> entries) {
            return Map.class.isAssignableFrom(target) || target == Object.class
                    ? map(entries, type, target)
                    : Generics.canFill(target) ? object(entries, type) : null;
        }
        return target.isInstance(value) ? value : null;
    }

    @SuppressWarnings("JdkObsolete") // a queue that may hold null
    private @Nullable Object container(Collection<?> given, Type type, Class<?> target) {
        Type elementType = Generics.elementOf(type);
        List<@Nullable Object> elements = new ArrayList<>(given.size());
        for (Object element : given) {
            Object converted = fit(element, elementType);
            elements.add(converted == MISFIT ? null : converted);
        }
        if (target.isArray()) {
            Object array = Array.newInstance(target.getComponentType(), elements.size());
            for (int i = 0; i < elements.size(); i++) {
                if (elements.get(i) != null) {
                    Array.set(array, i, elements.get(i));
                }
            }
            return array;
        } else if (target.isInstance(elements)) {
            return elements;
        } else if (target.isAssignableFrom(LinkedHashSet.class)) {
            return new LinkedHashSet<>(elements);
        } else if (target.isAssignableFrom(LinkedList.class)) {
            return new LinkedList<>(elements);
        }
        return Containers.special(target, Generics.erasure(elementType), elements);
    }

    private @Nullable Object map(Map<?, ?> entries, Type type, Class<?> target) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            Object ownKey = fit(key, Generics.keyOf(type));
            Object own = fitAt(key, value, Generics.elementOf(type));
            if (ownKey != MISFIT) {
                map.put(ownKey, own == MISFIT ? null : own);
            }
        });
        return target.isInstance(map) ? map : Containers.special(target, Generics.erasure(Generics.keyOf(type)), map);
    }

    private Object object(Map<?, ?> values, Type type) {
        Instances.Access access = Instances.of(Generics.erasure(type));
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (Field field : access.fields().values()) {
            Object key = keyFor(values, field.getName());
            Object value = key == null ? MISFIT : fitAt(key, values.get(key), Generics.typeOf(field, type));
            if (value != MISFIT) {
                fields.put(field.getName(), value);
            }
        }
        return access.create(fields);
    }

    /** The key that a name matches exactly, or else the first that it matches loosely. */
    public static @Nullable Object keyFor(Map<?, ?> values, String name) {
        if (values instanceof SortedMap<?, ?>) {
            return keyFor(new LinkedHashMap<>(values), name); // its comparator may refuse text
        } else if (values.containsKey(name)) {
            return name;
        }
        String loose = Tagged.loose(name);
        for (Object key : values.keySet()) {
            String text = ValueNames.ofKey(key);
            if (text != null && Tagged.loose(text).equals(loose)) {
                return key;
            }
        }
        return null;
    }

    private @Nullable Object fitAt(@Nullable Object key, @Nullable Object value, Type type) {
        try {
            return fit(value, type);
        } catch (Misfit e) {
            e.path = "." + key + e.path;
            throw e;
        }
    }

    /** Gathers the path to a value on its way up. */
    private static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1;

        String path = "";

        Misfit(String what) {
            super(what, null, false, false);
        }
    }
}
