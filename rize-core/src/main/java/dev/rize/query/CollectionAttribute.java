package dev.rize.query;

import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An array, list or set that is stored in its row. A null collection has no elements. It is immutable.
 *
 * @param <T> the entity class
 * @param <V> the type of the field
 * @param <E> the type of its elements
 */
public class CollectionAttribute<T, V, E> extends Attribute<T, V> {
    /** Called by the generated metamodel. */
    public CollectionAttribute(String name) {
        super(name);
    }

    CollectionAttribute(Term term) {
        super(term);
    }

    /** The element, for the filters that {@link #any}, {@link #all} and {@link #none} take. */
    public final Attribute<E, E> element() {
        return new Attribute<>(new Term.Path(List.of()));
    }

    /** Has an element equal to the value. */
    public final Filter<T> contains(@Nullable E value) {
        return any(element().eq(value));
    }

    /** Has an element that matches. */
    public final Filter<T> any(Filter<E> filter) {
        return new TreeFilter<>(Conditions.any((Term.Path) term, TreeFilter.conditionOf(filter)));
    }

    /** Has no element that does not match, which is so if it is empty. */
    public final Filter<T> all(Filter<E> filter) {
        return none(filter.not());
    }

    /** Has no element that matches. */
    public final Filter<T> none(Filter<E> filter) {
        return any(filter).not();
    }

    /** Has no elements. */
    public final Filter<T> isEmpty() {
        return none(new TreeFilter<>(Conditions.ALWAYS));
    }
}
