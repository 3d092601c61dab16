package dev.rize.spi;

import dev.rize.annotation.Converter;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Java type of a stored field. A primitive is described by its box. It is immutable.
 *
 * @param <V> the type of the field
 */
@SuppressWarnings("UnusedTypeParameter") // it types what a codec reads and writes
public final class ValueType<V> {
    private final Kind kind;
    private final Class<?> javaType;
    private final List<ValueType<?>> arguments;
    private final List<EntityModel.Field> fields;
    private final @Nullable Converter<?, ?> converter;

    private ValueType(
            Kind kind,
            Class<?> javaType,
            List<ValueType<?>> arguments,
            List<EntityModel.Field> fields,
            @Nullable Converter<?, ?> converter) {
        this.kind = kind;
        this.javaType = javaType;
        this.arguments = arguments;
        this.fields = fields;
        this.converter = converter;
    }

    private ValueType(Kind kind, Class<?> javaType, ValueType<?>... arguments) {
        this(kind, javaType, List.of(arguments), List.of(), null);
    }

    /** A single value, such as {@code of(Kind.INT, Integer.class)} or {@code of(Kind.ENUM, Color.class)}. */
    public static <V> ValueType<V> of(Kind kind, Class<V> javaType) {
        return new ValueType<>(kind, javaType);
    }

    /** An array other than {@code byte[]}, given the erased class of the array. */
    public static <V> ValueType<V> arrayOf(Class<? super V> arrayType, ValueType<?> element) {
        return new ValueType<>(Kind.ARRAY, arrayType, element);
    }

    /** A {@code List}. */
    public static <E> ValueType<List<E>> listOf(ValueType<E> element) {
        return new ValueType<>(Kind.LIST, List.class, element);
    }

    /** A {@code Collection}, which is stored and read as a list. */
    public static <E> ValueType<Collection<E>> collectionOf(ValueType<E> element) {
        return new ValueType<>(Kind.LIST, Collection.class, element);
    }

    /** A {@code Set}, which keeps its order of iteration. */
    public static <E> ValueType<Set<E>> setOf(ValueType<E> element) {
        return new ValueType<>(Kind.SET, Set.class, element);
    }

    /** A {@code Map}, which keeps its order of iteration. */
    public static <K, E> ValueType<Map<K, E>> mapOf(ValueType<K> key, ValueType<E> value) {
        return new ValueType<>(Kind.MAP, Map.class, value, key);
    }

    /** An embedded record, or a class with a constructor that takes no arguments. Its fields are reached by name. */
    public static <V> ValueType<V> embedded(Class<V> javaType, List<EntityModel.Field> fields) {
        return new ValueType<>(Kind.RECORD, javaType, List.of(), fields, null);
    }

    /** A value that is stored as another type, given its erased class. */
    public static <V, S> ValueType<V> converted(
            Class<? super V> javaType, ValueType<S> stored, Converter<V, S> converter) {
        return new ValueType<>(stored.kind, javaType, List.of(stored), List.of(), converter);
    }

    /** The kind of what is stored. */
    public Kind kind() {
        return kind;
    }

    /** The erased class of the field. */
    public Class<?> javaType() {
        return javaType;
    }

    /** The elements of an array, list or set, the values of a map, or the stored form of a converted value. */
    public ValueType<?> element() {
        return arguments.get(0);
    }

    /** The keys of a map. */
    public ValueType<?> key() {
        return arguments.get(1);
    }

    /** The fields of an embedded value. */
    public List<EntityModel.Field> fields() {
        return fields;
    }

    /** What converts the value, if anything does. */
    public @Nullable Converter<?, ?> converter() {
        return converter;
    }
}
