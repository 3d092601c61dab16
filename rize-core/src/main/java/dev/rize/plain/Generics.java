package dev.rize.plain;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a declared type. A variable or a wildcard stands for its bound. */
public final class Generics {
    private static final Map<Class<?>, Class<?>> BOXES = Map.of(
            boolean.class,
            Boolean.class,
            byte.class,
            Byte.class,
            short.class,
            Short.class,
            char.class,
            Character.class,
            int.class,
            Integer.class,
            long.class,
            Long.class,
            float.class,
            Float.class,
            double.class,
            Double.class);

    private Generics() {}

    public static Class<?> erasure(Type type) {
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        } else if (type instanceof GenericArrayType array) {
            return erasure(array.getGenericComponentType()).arrayType();
        }
        return type instanceof Class<?> plain ? plain : erasure(bound(type));
    }

    /** The elements of an array or a collection, or the values of a map. */
    public static Type elementOf(Type type) {
        if (type instanceof GenericArrayType array) {
            return array.getGenericComponentType();
        }
        return erasure(type).isArray()
                ? erasure(type).getComponentType()
                : argument(type, Map.class.isAssignableFrom(erasure(type)) ? 1 : 0);
    }

    /** The type of a field in an object of a declared type, which may say what the field's type variables stand for. */
    public static Type typeOf(Field field, Type owner) {
        Type type = field.getGenericType();
        return type instanceof Class<?> ? type : resolve(type, owner);
    }

    public static Class<?> boxOf(Class<?> type) {
        return type.isPrimitive() ? Objects.requireNonNull(BOXES.get(type)) : type;
    }

    public static boolean isOfJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
    }

    /** Whether objects of a class can be made and filled field by field. */
    public static boolean canFill(Class<?> type) {
        return !isOfJdk(type) && !Modifier.isAbstract(type.getModifiers());
    }

    /** The keys of a map. */
    public static Type keyOf(Type type) {
        return argument(type, 0);
    }

    /** The elements of an array or of anything iterable, or null if the value is neither. */
    public static @Nullable List<@Nullable Object> elementsOf(Object value) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (value instanceof Collection<?> collection) {
            elements.addAll(collection);
            return elements;
        }
        for (int i = 0; value.getClass().isArray() && i < Array.getLength(value); i++) {
            elements.add(Array.get(value, i));
        }
        return value.getClass().isArray() ? elements : null;
    }

    private static Type argument(Type type, int position) {
        if (type instanceof ParameterizedType generic) {
            return position < generic.getActualTypeArguments().length
                    ? generic.getActualTypeArguments()[position]
                    : Object.class;
        }
        return type instanceof Class<?> ? Object.class : argument(bound(type), position);
    }

    private static Type bound(Type type) {
        return type instanceof WildcardType wildcard
                ? wildcard.getUpperBounds()[0]
                : ((TypeVariable<?>) type).getBounds()[0];
    }

    private static Type resolve(Type type, Type owner) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = Stream.of(generic.getActualTypeArguments())
                    .map(argument -> resolve(argument, owner))
                    .toArray(Type[]::new);
            return Arrays.equals(arguments, generic.getActualTypeArguments())
                    ? type
                    : new Resolved(generic.getRawType(), List.of(arguments));
        }
        Type step = owner;
        while (type instanceof TypeVariable<?> variable && step != null) {
            int at = List.of(erasure(step).getTypeParameters()).indexOf(variable);
            if (at >= 0) {
                Type argument = step instanceof ParameterizedType generic ? generic.getActualTypeArguments()[at] : type;
                return argument.equals(type) || step.equals(owner) ? argument : resolve(argument, owner);
            }
            step = erasure(step).getGenericSuperclass();
        }
        return type;
    }

    private record Resolved(Type raw, List<Type> arguments) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(new Type[0]);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return null;
        }
    }
}
