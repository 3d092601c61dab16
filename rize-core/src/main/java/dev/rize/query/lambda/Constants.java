package dev.rize.query.lambda;

import dev.rize.spi.Code;
import dev.rize.spi.Proxied;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the parts of a lambda that do not depend on the row. It reads fields, and calls only methods that are known
 * to have no effect and to give the same answer each time.
 */
final class Constants {
    /** The value of code that depends on the row, or may not be run. */
    static final Object UNKNOWN = new Object();

    private static final Set<Class<?>> IMMUTABLE = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            BigInteger.class,
            UUID.class,
            Math.class,
            Locale.class,
            MathContext.class,
            Optional.class,
            OptionalDouble.class,
            OptionalLong.class,
            OptionalInt.class);
    private static final Set<String> CHANGING =
            Set.of("now", "random", "randomUUID", "getChars", "getBytes", "wait", "notify", "notifyAll", "setDefault");
    private static final Set<Class<?>> FACTORIES =
            Set.of(List.class, Set.class, Arrays.class, EnumSet.class, Objects.class);
    private static final Set<String> MAKING = Set.of("of", "asList", "isNull", "nonNull");
    private static final Set<String> LOOKING = Set.of("isEmpty", "size", "keySet");

    private final @Nullable Object[] captured;
    private final List<Object> seen;

    /** Notes in a list each object that the lambda gets from outside. */
    Constants(@Nullable Object[] captured, List<Object> seen) {
        this.captured = captured;
        this.seen = seen;
        for (Object value : captured) {
            note(value);
        }
    }

    /** Whether a class is one of the JDK's, and so does what its contract says. */
    static boolean isOfJdk(Object value) {
        return value.getClass().getClassLoader() == null;
    }

    /** Whether {@code contains} goes by {@code equals}. A sorted or an identity set, or a view of one, may not. */
    static boolean goesByEquals(Collection<?> values) {
        String name = values.getClass().getName();
        return isOfJdk(values)
                && (values instanceof List<?>
                        || values instanceof HashSet<?>
                        || values instanceof EnumSet<?>
                        || values instanceof ArrayDeque<?>
                        || Stream.of(
                                        "java.util.ImmutableCollections$",
                                        "java.util.HashMap$",
                                        "java.util.LinkedHashMap$",
                                        "java.util.Collections$Empty",
                                        "java.util.Collections$Singleton")
                                .anyMatch(name::startsWith));
    }

    @Nullable
    Object valueOf(Code code) {
        try {
            if (code instanceof Code.Constant constant) {
                return constant.value();
            } else if (code instanceof Code.Captured value) {
                return captured[value.index()];
            } else if (code instanceof Code.Read read) {
                Object owner = read.owner() == null ? null : valueOf(read.owner());
                return owner == UNKNOWN ? UNKNOWN : read(read.field(), owner);
            } else if (code instanceof Code.Call call) {
                return call(call.target(), call.arguments());
            } else if (code instanceof Code.Cast cast) {
                Object value = valueOf(cast.value());
                return value == UNKNOWN ? UNKNOWN : Primitives.as(cast.to(), value);
            } else if (code instanceof Code.Arithmetic sum) {
                Object left = valueOf(sum.left());
                Object right = left == UNKNOWN ? UNKNOWN : valueOf(sum.right());
                return right == UNKNOWN
                        ? UNKNOWN
                        : Primitives.calculate(
                                Primitives.number(left), sum.operator(), Primitives.number(right), sum.type());
            } else if (code instanceof Code.ArrayOf array) {
                return arrayOf(array);
            }
            return code instanceof Code.Concatenation text ? concatenate(text) : UNKNOWN;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return UNKNOWN; // the lambda will meet the same failure, if it gets that far
        }
    }

    private @Nullable Object read(Field field, @Nullable Object owner) throws IllegalAccessException {
        return field.trySetAccessible() ? note(field.get(owner)) : UNKNOWN;
    }

    private @Nullable Object call(Executable target, List<Code> code) throws ReflectiveOperationException {
        int first = target instanceof Method && !Modifier.isStatic(target.getModifiers()) ? 1 : 0;
        Object receiver = first == 1 ? valueOf(code.get(0)) : null;
        if (first == 1 && (receiver == UNKNOWN || receiver == null)) {
            return UNKNOWN;
        }
        if (!isPure(target, receiver)) {
            Field field = receiver != null && code.size() == 1 && !isOfJdk(receiver)
                    ? plainField(receiver, (Method) target)
                    : null;
            return field == null ? UNKNOWN : read(field, receiver);
        }
        Class<?>[] types = target.getParameterTypes();
        @Nullable Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            Object value = valueOf(code.get(first + i));
            if (value == UNKNOWN || !(isInert(value) || FACTORIES.contains(target.getDeclaringClass()))) {
                return UNKNOWN;
            }
            arguments[i] = Primitives.as(types[i], value);
        }
        return target instanceof Method method
                ? note(method.invoke(receiver, arguments))
                : ((Constructor<?>) target).newInstance(arguments);
    }

    /** A proxy's getter reads its field as the entity's does, except that it first loads a reference that is still null. */
    private static @Nullable Field plainField(Object receiver, Method getter) throws IllegalAccessException {
        boolean proxy = receiver instanceof Proxied;
        Field field = Getters.of(proxy ? receiver.getClass().getSuperclass() : receiver.getClass())
                .returnedBy(getter);
        return field != null && proxy && !(field.trySetAccessible() && field.get(receiver) != null) ? null : field;
    }

    private static boolean isPure(Executable target, @Nullable Object receiver) {
        Class<?> owner = receiver == null ? target.getDeclaringClass() : receiver.getClass();
        if (receiver instanceof Enum<?>) {
            return target.getDeclaringClass() == Enum.class && Modifier.isFinal(target.getModifiers());
        } else if (receiver instanceof Collection<?> || receiver instanceof Map<?, ?>) {
            return isOfJdk(receiver) && LOOKING.contains(target.getName());
        }
        return (isImmutable(owner) && !CHANGING.contains(target.getName()))
                || (FACTORIES.contains(owner) && MAKING.contains(target.getName()));
    }

    private static boolean isImmutable(Class<?> type) {
        return IMMUTABLE.contains(type)
                || (type.getPackageName().equals("java.time") && !InstantSource.class.isAssignableFrom(type));
    }

    /** Whether passing a value to the JDK can run none of the application's code. */
    private static boolean isInert(@Nullable Object value) {
        return value == null || isImmutable(value.getClass()) || (value instanceof Enum<?> && isOfJdk(value));
    }

    private Object arrayOf(Code.ArrayOf code) {
        Object array = Array.newInstance(code.component(), code.elements().size());
        for (int i = 0; i < code.elements().size(); i++) {
            Object element = valueOf(code.elements().get(i));
            if (element == UNKNOWN) {
                return UNKNOWN;
            }
            Array.set(array, i, Primitives.as(code.component(), element));
        }
        return array;
    }

    private Object concatenate(Code.Concatenation code) {
        var text = new StringBuilder();
        for (int i = 0; i < code.parts().size(); i++) {
            Object part = valueOf(code.parts().get(i));
            if (part == UNKNOWN || !isInert(part)) {
                return UNKNOWN;
            }
            text.append(Primitives.as(code.types().get(i), part));
        }
        return text.toString();
    }

    private @Nullable Object note(@Nullable Object value) {
        if (value != null && !(value instanceof String) && !(value instanceof Number)) {
            seen.add(value);
        }
        return value;
    }
}
