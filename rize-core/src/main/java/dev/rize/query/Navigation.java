package dev.rize.query;

import dev.rize.query.tree.Term;

/**
 * A way from an entity to related ones, for {@link Query#include}. Navigations are immutable and thread-safe.
 *
 * @param <T> the entity class at its start
 * @param <R> the entity class at its end
 */
public sealed class Navigation<T, R> permits Reference, CollectionNavigation {
    final Term.Path path;

    Navigation(Term.Path path) {
        this.path = path;
    }

    /** Goes one step further, as in {@code Order_.orderItems.then(OrderItem_.item)}. */
    public final <S> Navigation<T, S> then(Navigation<R, S> next) {
        return new Navigation<>(path.then(next.path));
    }

    @Override
    public final String toString() {
        return path.toString();
    }
}
