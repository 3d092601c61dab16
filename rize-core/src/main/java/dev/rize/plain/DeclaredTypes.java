package dev.rize.plain;

import dev.rize.encoding.Column;
import dev.rize.encoding.Instances;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConstraintException;
import dev.rize.error.SchemaException;
import dev.rize.query.shape.Arguments;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stored type of a Java type, and the stored form of any value that fits a stored type. */
public final class DeclaredTypes {
    private DeclaredTypes() {}

    /** A class that is no single value and no container is a record of its fields. */
    public static StoredType of(Type type) {
        return of(type, new ArrayList<>());
    }

    /**
     * The stored form of a value.
     *
     * @param name how a message calls the field
     * @param anyConstant whether to take the name of a constant that an enum is not known to have
     */
    public static @Nullable Object toStored(String name, StoredType type, @Nullable Object value, boolean anyConstant) {
        if (value == null) {
            return null;
        }
        List<@Nullable Object> parts = StoredType.isSingle(type.kind()) ? null : partsOf(name, type, value);
        if (parts != null) {
            for (int i = 0; i < parts.size(); i++) {
                Column field = type.element() != null ? null : type.fields().get(i);
                Object part = field == null
                        ? toStored(name, type.elements(), parts.get(i), anyConstant)
                        : toStored(name + "." + field.name(), field.type(), parts.get(i), anyConstant);
                parts.set(i, part == null && field != null ? field.absent() : part);
            }
            return type.kind() == Kind.SET ? distinct(type.elements(), parts) : parts;
        } else if (value instanceof Number number && type.isNumber()) {
            return Arguments.toStore(name, type, number);
        }
        ValueType<?> natural = NaturalTypes.of(type);
        Object single = StoredType.isSingle(type.kind())
                        && (type.kind() != Kind.STRING
                                || value instanceof CharSequence
                                || value instanceof Character
                                || value instanceof Enum<?>)
                ? Conversions.single(
                        value instanceof Enum<?> constant
                                ? constant.name()
                                : value instanceof CharSequence ? value.toString() : value,
                        natural.javaType(),
                        type.kind())
                : null;
        if (single == null) {
            throw new ConstraintException(name + " is of type " + type + " and cannot hold this "
                    + value.getClass().getSimpleName() + ". Give a value of the field's type.");
        }
        if (type.kind() == Kind.ENUM
                && !anyConstant
                && !(value instanceof Enum<?>)
                && !type.constants().contains(single)) {
            throw new ConstraintException(name + " has no such constant. Give one of " + type.constants() + ".");
        }
        return JavaValues.toStored(natural, single);
    }

    private static @Nullable List<@Nullable Object> partsOf(String name, StoredType type, Object value) {
        List<@Nullable Object> parts = new ArrayList<>();
        if (type.kind() == Kind.MAP && value instanceof Map<?, ?> map) {
            map.forEach((key, each) -> {
                Map<String, @Nullable Object> entry = new HashMap<>();
                entry.put("key", key);
                entry.put("value", each);
                parts.add(entry);
            });
            return parts;
        } else if (type.kind() != Kind.RECORD) {
            return type.kind() == Kind.MAP ? null : Generics.elementsOf(value);
        } else if (!(value instanceof Map<?, ?>) && value.getClass().getClassLoader() == null) {
            return null;
        }
        Set<?> given = value instanceof Map<?, ?> map
                ? map.keySet()
                : Instances.of(value.getClass()).fields().keySet();
        for (Object key : given) {
            if (Column.position(type.fields(), String.valueOf(key)) < 0) {
                throw new ConstraintException(name + " has no field " + key + ". It is a " + type + ".");
            }
        }
        for (Column field : type.fields()) {
            parts.add(
                    !given.contains(field.name())
                            ? null
                            : value instanceof Map<?, ?> map
                                    ? map.get(field.name())
                                    : Instances.of(value.getClass()).get(value, field.name()));
        }
        return parts;
    }

    private static List<@Nullable Object> distinct(StoredType type, List<@Nullable Object> elements) {
        Set<ByteBuffer> seen = new HashSet<>();
        elements.removeIf(element -> {
            var bytes = new ValueWriter();
            bytes.writeValue(type, element);
            return !seen.add(ByteBuffer.wrap(bytes.toArray()));
        });
        return elements;
    }

    private static StoredType of(Type type, List<Class<?>> enclosing) {
        Class<?> raw = Generics.erasure(type);
        Kind kind = NaturalTypes.kindOf(raw);
        if (kind != null) {
            return JavaValues.storedType(ValueType.of(kind, raw));
        } else if (raw.isArray() || Collection.class.isAssignableFrom(raw)) {
            return StoredType.of(
                    raw.isArray() ? Kind.ARRAY : Set.class.isAssignableFrom(raw) ? Kind.SET : Kind.LIST,
                    of(Generics.elementOf(type), enclosing));
        } else if (Map.class.isAssignableFrom(raw)) {
            return StoredType.mapOf(of(Generics.keyOf(type), enclosing), of(Generics.elementOf(type), enclosing));
        } else if (raw.getClassLoader() == null || Modifier.isAbstract(raw.getModifiers()) || enclosing.contains(raw)) {
            throw new SchemaException(
                    "A field cannot be of type " + raw.getName()
                            + ". Use a stored type, an array, or a record or class that does not contain itself; for a collection, use listOf, setOf or mapOf.");
        }
        enclosing.add(raw);
        List<Column> fields = new ArrayList<>();
        for (Field field : Instances.of(raw).fields().values()) {
            boolean primitive = field.getType().isPrimitive();
            fields.add(new Column(field.getName(), of(field.getGenericType(), enclosing), primitive, 0, primitive));
        }
        enclosing.remove(raw);
        return StoredType.recordOf(fields);
    }
}
