package dev.rize.encoding;

import java.math.BigDecimal;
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
            case BYTES -> Arrays.compareUnsigned((byte[]) left, (byte[]) right);
            case ARRAY, LIST -> compareElements(type.elements(), (List<?>) left, (List<?>) right);
            case SET -> compareElements(type.elements(), sorted(type, left), sorted(type, right));
            default -> Arrays.compareUnsigned(KeyWriter.of(type.kind(), left), KeyWriter.of(type.kind(), right));
        };
    }

    /** Whether {@code <} and {@code >} are false on the value whatever it is compared with. */
    public static boolean isUnordered(@Nullable Object value) {
        return value == null || (value instanceof Double d && d.isNaN()) || (value instanceof Float f && f.isNaN());
    }

    /** What a size constraint counts: code points, bytes or elements. */
    public static int size(Object value) {
        if (value instanceof String text) {
            return text.codePointCount(0, text.length());
        }
        return value instanceof byte[] bytes ? bytes.length : ((List<?>) value).size();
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

    private static List<?> sorted(StoredType set, Object elements) {
        List<@Nullable Object> sorted = new ArrayList<>((List<?>) elements);
        sorted.sort((a, b) -> compare(set.elements(), a, b));
        return sorted;
    }
}
