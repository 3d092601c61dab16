package dev.rize.encoding;

import dev.rize.annotation.Converter;
import dev.rize.error.ConstraintException;
import dev.rize.error.SchemaException;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.reflect.Array;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts between the values of fields and stored values, which need no application class. */
@SuppressWarnings("JavaUtilDate")
public final class JavaValues {
    private static final ClassValue<Map<String, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            Map<String, Object> constants = new HashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(((Enum<?>) constant).name(), constant);
            }
            return constants;
        }
    };

    private JavaValues() {}

    public static StoredType storedType(ValueType<?> type) {
        if (type.converter() != null) {
            return storedType(type.element());
        }
        return switch (type.kind()) {
            case ARRAY, LIST, SET -> StoredType.of(type.kind(), storedType(type.element()));
            case MAP -> StoredType.mapOf(storedType(type.key()), storedType(type.element()));
            case RECORD -> {
                List<Column> fields = new ArrayList<>();
                for (EntityModel.Field field : type.fields()) {
                    boolean primitive = field.traits().contains(Trait.PRIMITIVE);
                    fields.add(new Column(
                            field.storedName(),
                            storedType(field.type()),
                            primitive || field.traits().contains(Trait.REQUIRED),
                            field.maxSize(),
                            primitive));
                }
                yield StoredType.recordOf(fields);
            }
            case ENUM ->
                StoredType.enumOf(
                        type.javaType().isEnum()
                                ? CONSTANTS.get(type.javaType()).keySet()
                                : List.of());
            default -> StoredType.of(type.kind());
        };
    }

    public static @Nullable Object toStored(ValueType<?> type, @Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (type.converter() != null) {
            return toStored(type.element(), converter(type).toStored(value));
        }
        return switch (type.kind()) {
            case BYTE, SHORT, INT -> Long.valueOf(((Number) value).longValue());
            case ENUM -> value instanceof Enum<?> constant ? constant.name() : value;
            case DATE -> instantOf((Date) value);
            case ARRAY, LIST, SET, MAP -> elementsOf(type, value);
            case RECORD -> fieldsOf(type, value);
            default -> value;
        };
    }

    public static @Nullable Object fromStored(ValueType<?> type, @Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (type.converter() != null) {
            Object stored = fromStored(type.element(), value);
            return stored == null ? null : converter(type).fromStored(stored);
        }
        return switch (type.kind()) {
            case BYTE -> Byte.valueOf((byte) narrow(value, Byte.SIZE));
            case SHORT -> Short.valueOf((short) narrow(value, Short.SIZE));
            case INT -> Integer.valueOf((int) narrow(value, Integer.SIZE));
            case ENUM -> type.javaType().isEnum() ? constant(type.javaType(), (String) value) : value;
            case DATE -> Date.from((Instant) value);
            case ARRAY -> toArray(type, (List<?>) value);
            case LIST, SET -> {
                Collection<@Nullable Object> elements =
                        type.kind() == Kind.SET ? new LinkedHashSet<>() : new ArrayList<>();
                for (Object element : (List<?>) value) {
                    elements.add(fromStored(type.element(), element));
                }
                yield elements;
            }
            case MAP -> {
                Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
                for (Object entry : (List<?>) value) {
                    map.put(
                            fromStored(type.key(), ((List<?>) entry).get(0)),
                            fromStored(type.element(), ((List<?>) entry).get(1)));
                }
                yield map;
            }
            case RECORD -> toObject(type, (List<?>) value);
            case ANY -> Tagged.decode((byte[]) value);
            default -> value;
        };
    }

    /** A field of an embedded object, or of the map that stands for one where there is no class. */
    public static @Nullable Object fieldOf(ValueType<?> type, Object embedded, String name) {
        return type.javaType() == Map.class
                ? ((Map<?, ?>) embedded).get(name)
                : Instances.of(type.javaType()).get(embedded, name);
    }

    /** Whether a whole number fits a signed type of so many bits. */
    public static boolean fits(long value, int bits) {
        return value << -bits >> -bits == value;
    }

    /** The error of an older application that meets a number which only a later one can hold. */
    public static SchemaException tooLarge(String field) {
        return new SchemaException("A stored number is too large for " + field
                + ". A later version of the application has widened it; use that version's type.");
    }

    private static long narrow(Object value, int bits) {
        if (!fits((Long) value, bits)) {
            throw tooLarge("its field");
        }
        return (Long) value;
    }

    private static Instant instantOf(Date date) {
        Instant instant = Instant.ofEpochMilli(date.getTime());
        if (date.getClass().getName().equals("java.sql.Timestamp")
                && !date.toInstant().equals(instant)) {
            throw new ConstraintException(
                    "A Date field holds a Timestamp with a fraction of a millisecond, which would be"
                            + " lost. Declare the field as an Instant, or round the value.");
        }
        return instant;
    }

    private static Object constant(Class<?> type, String name) {
        Object constant = CONSTANTS.get(type).get(name);
        if (constant == null) {
            throw new SchemaException(
                    "A stored row holds " + type.getSimpleName() + "." + name
                            + ", which the enum no longer has. Restore the constant, and change those rows before you remove it.");
        }
        return constant;
    }

    private static Object toArray(ValueType<?> type, List<?> elements) {
        Class<?> component = type.javaType().getComponentType();
        Object array = Array.newInstance(component, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Object element = elements.get(i);
            if (element != null) {
                Array.set(array, i, fromStored(type.element(), element));
            }
        }
        return array;
    }

    private static List<@Nullable Object> elementsOf(ValueType<?> type, Object container) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (container instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                elements.add(Arrays.asList(
                        toStored(type.key(), entry.getKey()), toStored(type.element(), entry.getValue())));
            }
        } else if (container instanceof Collection<?> collection) {
            for (Object element : collection) {
                elements.add(toStored(type.element(), element));
            }
        } else {
            for (int i = 0; i < Array.getLength(container); i++) {
                elements.add(toStored(type.element(), Array.get(container, i)));
            }
        }
        return elements;
    }

    private static List<@Nullable Object> fieldsOf(ValueType<?> type, Object embedded) {
        Class<?> actual = embedded.getClass();
        if (actual != type.javaType() && type.javaType() != Map.class && !actual.isAnonymousClass()) {
            throw new SchemaException("A " + actual.getName() + " cannot be embedded as "
                    + type.javaType().getSimpleName()
                    + ": it would come back as another class. Use that class itself, or make entities of both.");
        }
        List<@Nullable Object> fields = new ArrayList<>(type.fields().size());
        for (EntityModel.Field field : type.fields()) {
            fields.add(toStored(field.type(), fieldOf(type, embedded, field.name())));
        }
        return fields;
    }

    private static Object toObject(ValueType<?> type, List<?> stored) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (int i = 0; i < stored.size(); i++) {
            EntityModel.Field field = type.fields().get(i);
            values.put(field.name(), fromStored(field.type(), stored.get(i)));
        }
        return type.javaType() == Map.class
                ? values
                : Instances.of(type.javaType()).create(values);
    }

    @SuppressWarnings("unchecked") // it is given values of its own two types
    private static Converter<Object, Object> converter(ValueType<?> type) {
        return (Converter<Object, Object>) Objects.requireNonNull(type.converter());
    }
}
