package dev.rize.annotation;

import org.jspecify.annotations.Nullable;

/**
 * Turns an application's own type into one that Rize stores, and back. Filters, orders and indexes work on the stored
 * form. A converter is shared by all threads, is never given null, and gives equal results for equal values.
 *
 * @param <V> the application's type
 * @param <S> the stored type
 */
public interface Converter<V, S> {
    /** The stored form of a value. */
    @Nullable
    S toStored(V value);

    /** The value of a stored form. */
    @Nullable
    V fromStored(S stored);
}
