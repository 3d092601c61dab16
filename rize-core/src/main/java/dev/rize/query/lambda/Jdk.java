package dev.rize.query.lambda;

import java.lang.reflect.Executable;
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

/** What is known of the JDK's own classes and methods without reading their code. */
final class Jdk {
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

    private Jdk() {}

    static boolean declares(Method method) {
        return method.getDeclaringClass().getClassLoader() == null;
    }

    /** Whether a class is one of the JDK's, and so does what its contract says. */
    static boolean owns(Object value) {
        return value.getClass().getClassLoader() == null;
    }

    /** Whether {@code contains} goes by {@code equals}. A sorted or an identity set, or a view of one, may not. */
    static boolean goesByEquals(Collection<?> values) {
        String name = values.getClass().getName();
        return owns(values)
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

    /** Whether a call has no effect and gives the same answer each time. */
    static boolean isPure(Executable target, @Nullable Object receiver) {
        Class<?> owner = receiver == null ? target.getDeclaringClass() : receiver.getClass();
        if (receiver instanceof Enum<?>) {
            return target.getDeclaringClass() == Enum.class && Modifier.isFinal(target.getModifiers());
        } else if (receiver instanceof Collection<?> || receiver instanceof Map<?, ?>) {
            return owns(receiver) && LOOKING.contains(target.getName());
        }
        return (isImmutable(owner) && !CHANGING.contains(target.getName()))
                || (FACTORIES.contains(owner) && MAKING.contains(target.getName()));
    }

    private static boolean isImmutable(Class<?> type) {
        return IMMUTABLE.contains(type)
                || (type.getPackageName().equals("java.time") && !InstantSource.class.isAssignableFrom(type));
    }

    /** Whether passing a value to the JDK can run none of the application's code. */
    static boolean isInert(@Nullable Object value) {
        return value == null || isImmutable(value.getClass()) || (value instanceof Enum<?> && owns(value));
    }

    /** A factory only holds its arguments, so it may be given anything. */
    static boolean mayPass(@Nullable Object value, Executable target) {
        return isInert(value) || FACTORIES.contains(target.getDeclaringClass());
    }
}
