package dev.rize.query;

import java.util.ArrayList;
import java.util.List;

/**
 * A way from an entity to related ones, for {@link Query#include}. Navigations are immutable and thread-safe.
 *
 * @param <T> the entity class at its start
 * @param <R> the entity class at its end
 */
public sealed class Navigation<T, R> permits Reference {
    private final List<String> path;

    /** Called by the generated metamodel. */
    public Navigation(String name) {
        this(List.of(name));
    }

    private Navigation(List<String> path) {
        this.path = path;
    }

    /** Goes one step further, as in {@code Order_.orderItems.then(OrderItem_.item)}. */
    public final <S> Navigation<T, S> then(Navigation<R, S> next) {
        List<String> longer = new ArrayList<>(path);
        longer.addAll(next.path);
        return new Navigation<>(List.copyOf(longer));
    }

    /** The names of the fields along the way. */
    public final List<String> path() {
        return path;
    }

    @Override
    public final String toString() {
        return String.join(".", path);
    }
}
