package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one order of stored values. Filters, sorts and indexes all follow it. */
public final class Values {
    private Values() {}

    /** Null is least. The two zeros are equal, and NaN equals itself and is greatest. */
    public static int compare(StoredType type, @Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            return Boolean.compare(left != null, right != null);
        }
        return switch (type.kind()) {
            case BYTE, SHORT, INT, LONG -> Long.compare((Long) left, (Long) right);
            case STRING, ENUM -> compareCodePoints((String) left, (String) right);
            case FLOAT, DOUBLE ->
                Double.compare(((Number) left).doubleValue() + 0.0, ((Number) right).doubleValue() + 0.0);
            case BIG_DECIMAL -> ((BigDecimal) left).compareTo((BigDecimal) right);
            case BYTES, ANY -> Arrays.compareUnsigned((byte[]) left, (byte[]) right);
            case ARRAY, LIST, SET, MAP -> compareElements(type.elements(), inOrder(type, left), inOrder(type, right));
            case INSTANT, DATE -> ((Instant) left).compareTo((Instant) right);
            case LOCAL_DATE -> ((LocalDate) left).compareTo((LocalDate) right);
            case BOOLEAN -> Boolean.compare((Boolean) left, (Boolean) right);
            default -> Arrays.compareUnsigned(KeyWriter.of(type, left), KeyWriter.of(type, right));
        };
    }

    /** Whether two values would be stored as the same bytes, which tells 1.0 from 1.00. */
    public static boolean areIdentical(StoredType type, @Nullable Object left, @Nullable Object right) {
        var first = new ValueWriter();
        var second = new ValueWriter();
        first.writeValue(type, left);
        second.writeValue(type, right);
        return Arrays.equals(first.toArray(), second.toArray());
    }

    /** Whether {@code <} and {@code >} are false on the value whatever it is compared with. */
    public static boolean isUnordered(@Nullable Object value) {
        return value == null || (value instanceof Double d && d.isNaN()) || (value instanceof Float f && f.isNaN());
    }

    /** What a size constraint counts: code points, bytes or elements. Other values have none. */
    public static int size(Object value) {
        if (value instanceof String text) {
            return text.codePointCount(0, text.length());
        }
        return value instanceof byte[] bytes ? bytes.length : value instanceof List<?> elements ? elements.size() : 0;
    }

    private static int compareCodePoints(String left, String right) {
        int shorter = Math.min(left.length(), right.length());
        for (int i = 0; i < shorter; ) {
            int a = left.codePointAt(i);
            int b = right.codePointAt(i);
            if (a != b) {
                return a - b;
            }
            i += Character.charCount(a);
        }
        return left.length() - right.length();
    }

    private static int compareElements(StoredType element, List<?> left, List<?> right) {
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            int order = compare(element, left.get(i), right.get(i));
            if (order != 0) {
                return order;
            }
        }
        return left.size() - right.size();
    }

    /** The elements of a container as they are compared: those of a set or a map are sorted. */
    static List<?> inOrder(StoredType container, Object elements) {
        if (container.kind() != Kind.SET && container.kind() != Kind.MAP) {
            return (List<?>) elements;
        }
        List<@Nullable Object> sorted = new ArrayList<>((List<?>) elements);
        sorted.sort((a, b) -> compare(container.elements(), a, b));
        return sorted;
    }
}
