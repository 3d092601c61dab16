package dev.rize.query.lambda;

import dev.rize.query.code.Code;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Java's own casts, arithmetic and comparisons, on boxed values. */
final class Primitives {
    private Primitives() {}

    /** A primitive as the JVM holds it, where a boolean and a char are ints. */
    static Number number(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value instanceof Character letter ? Integer.valueOf(letter) : (Number) Objects.requireNonNull(value);
    }

    /** A value cast to a type. */
    static @Nullable Object as(Class<?> type, @Nullable Object value) {
        if (!type.isPrimitive()) {
            return value;
        }
        Number number = number(value);
        return switch (type.getName()) {
            case "boolean" -> Boolean.valueOf(number.intValue() != 0);
            case "char" -> Character.valueOf((char) number.intValue());
            case "byte" -> Byte.valueOf(number.byteValue());
            case "short" -> Short.valueOf(number.shortValue());
            case "int" -> Integer.valueOf(number.intValue());
            case "long" -> Long.valueOf(number.longValue());
            case "float" -> Float.valueOf(number.floatValue());
            default -> Double.valueOf(number.doubleValue());
        };
    }

    /** Working in the wider type and rounding once gives what the narrower one would. */
    static @Nullable Object calculate(Number left, char operator, Number right, Class<?> type) {
        if (type == int.class || type == long.class) {
            long a = left.longValue();
            long b = right.longValue();
            return as(
                    type,
                    switch (operator) {
                        case '+' -> a + b;
                        case '-' -> a - b;
                        case '*' -> a * b;
                        case '/' -> a / b;
                        default -> a % b;
                    });
        }
        double a = left.doubleValue();
        double b = right.doubleValue();
        return as(
                type,
                switch (operator) {
                    case '+' -> a + b;
                    case '-' -> a - b;
                    case '*' -> a * b;
                    case '/' -> a / b;
                    default -> a % b;
                });
    }

    /** One of the outcomes of {@link Code.Compare}. */
    static int compare(Number left, Number right) {
        if (left instanceof Double || left instanceof Float) {
            double a = left.doubleValue();
            double b = right.doubleValue();
            return a < b ? Code.LESS : a > b ? Code.GREATER : a == b ? Code.EQUAL : Code.UNORDERED;
        }
        return outcomeOf(Long.compare(left.longValue(), right.longValue()));
    }

    static int outcomeOf(int order) {
        return order < 0 ? Code.LESS : order > 0 ? Code.GREATER : Code.EQUAL;
    }

    /** The outcomes with the two sides exchanged. */
    static int mirrored(int outcomes) {
        return (outcomes & (Code.EQUAL | Code.UNORDERED))
                | ((outcomes & Code.LESS) != 0 ? Code.GREATER : 0)
                | ((outcomes & Code.GREATER) != 0 ? Code.LESS : 0);
    }

    static Class<?> boxOf(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
