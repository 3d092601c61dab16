package dev.rize.query;

import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import java.util.List;
import java.util.Objects;

/**
 * A navigation collection. Its filters load nothing. It is immutable.
 *
 * @param <T> the entity class
 * @param <R> the class of its elements
 */
public final class CollectionNavigation<T, R> extends Navigation<T, R> {
    /** Called by the generated metamodel. */
    public CollectionNavigation(String name) {
        this(new Term.Path(List.of(name)));
    }

    CollectionNavigation(Term.Path path) {
        super(path);
    }

    /** Has an element that matches. */
    public Filter<T> any(Filter<R> filter) {
        return new TreeFilter<>(Conditions.any(path, TreeFilter.conditionOf(filter)));
    }

    /** Has no element that does not match, which is so if it is empty. */
    public Filter<T> all(Filter<R> filter) {
        return none(filter.not());
    }

    /** Has no element that matches. */
    public Filter<T> none(Filter<R> filter) {
        return any(filter).not();
    }

    /** Holds the row of this entity. */
    public Filter<T> contains(R entity) {
        return new TreeFilter<>(Conditions.equal(path, Objects.requireNonNull(entity, "entity")));
    }

    /** Has no elements. */
    public Filter<T> isEmpty() {
        return none(new TreeFilter<>(Conditions.ALWAYS));
    }
}
