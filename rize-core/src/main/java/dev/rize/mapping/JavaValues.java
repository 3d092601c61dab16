package dev.rize.mapping;

import dev.rize.encoding.StoredType;
import dev.rize.error.ConstraintException;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.reflect.Array;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between the values of fields and stored values, which need no application class. */
@SuppressWarnings("JavaUtilDate")
final class JavaValues {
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

    static StoredType storedType(ValueType<?> type) {
        return new StoredType(type.kind(), StoredType.isContainer(type.kind()) ? storedType(type.element()) : null);
    }

    static Object toStored(ValueType<?> type, Object value) {
        return switch (type.kind()) {
            case BYTE, SHORT, INT -> Long.valueOf(((Number) value).longValue());
            case ENUM -> ((Enum<?>) value).name();
            case DATE -> instantOf((Date) value);
            case ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>(Array.getLength(value));
                for (int i = 0; i < Array.getLength(value); i++) {
                    Object element = Array.get(value, i);
                    elements.add(element == null ? null : toStored(type.element(), element));
                }
                yield elements;
            }
            case LIST, SET -> {
                List<@Nullable Object> elements = new ArrayList<>(((Collection<?>) value).size());
                for (Object element : (Collection<?>) value) {
                    elements.add(element == null ? null : toStored(type.element(), element));
                }
                yield elements;
            }
            default -> value;
        };
    }

    static Object fromStored(ValueType<?> type, Object value) {
        return switch (type.kind()) {
            case BYTE -> Byte.valueOf((byte) narrow(value, Byte.SIZE));
            case SHORT -> Short.valueOf((short) narrow(value, Short.SIZE));
            case INT -> Integer.valueOf((int) narrow(value, Integer.SIZE));
            case ENUM -> constant(type.javaType(), (String) value);
            case DATE -> Date.from((Instant) value);
            case ARRAY -> toArray(type, (List<?>) value);
            case LIST, SET -> {
                Collection<@Nullable Object> elements =
                        type.kind() == Kind.SET ? new LinkedHashSet<>() : new ArrayList<>();
                for (Object element : (List<?>) value) {
                    elements.add(element == null ? null : fromStored(type.element(), element));
                }
                yield elements;
            }
            default -> value;
        };
    }

    /** Whether a whole number fits a signed type of so many bits. */
    static boolean fits(long value, int bits) {
        return value << -bits >> -bits == value;
    }

    private static long narrow(Object value, int bits) {
        if (!fits((Long) value, bits)) {
            throw new ArithmeticException("a number is too large for its field");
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
}
