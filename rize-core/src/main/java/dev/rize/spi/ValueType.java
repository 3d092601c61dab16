package dev.rize.spi;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Java type of a stored field. A primitive is described by its box.
 *
 * @param <V> the type of the field
 */
@SuppressWarnings("UnusedTypeParameter") // it types what a codec reads and writes
public final class ValueType<V> {
    private final Kind kind;
    private final Class<?> javaType;
    private final @Nullable ValueType<?> element;

    private ValueType(Kind kind, Class<?> javaType, @Nullable ValueType<?> element) {
        this.kind = kind;
        this.javaType = javaType;
        this.element = element;
    }

    /** A single value, such as {@code of(Kind.INT, Integer.class)} or {@code of(Kind.ENUM, Color.class)}. */
    public static <V> ValueType<V> of(Kind kind, Class<V> javaType) {
        return new ValueType<>(kind, javaType, null);
    }

    /** An array other than {@code byte[]}, given the erased class of the array. */
    public static <V> ValueType<V> arrayOf(Class<? super V> arrayType, ValueType<?> element) {
        return new ValueType<>(Kind.ARRAY, arrayType, element);
    }

    /** A {@code List}. */
    public static <E> ValueType<List<E>> listOf(ValueType<E> element) {
        return new ValueType<>(Kind.LIST, List.class, element);
    }

    /** A {@code Set}, which keeps its order of iteration. */
    public static <E> ValueType<Set<E>> setOf(ValueType<E> element) {
        return new ValueType<>(Kind.SET, Set.class, element);
    }

    public Kind kind() {
        return kind;
    }

    public Class<?> javaType() {
        return javaType;
    }

    /** The elements of an array, list or set. */
    public ValueType<?> element() {
        return Objects.requireNonNull(element, "not an array, list or set");
    }
}
