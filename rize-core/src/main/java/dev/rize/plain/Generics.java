package dev.rize.plain;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a declared type. A variable or a wildcard stands for its bound. */
public final class Generics {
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
}
