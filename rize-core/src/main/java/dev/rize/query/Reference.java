package dev.rize.query;

import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A to-one navigation. {@code then} leads to the values of its target, all of which are null where there is none. It is
 * immutable.
 *
 * <pre>{@code
 * shop.orders.where(Order_.customer.then(Customer_.city).eq("Oslo"))
 * }</pre>
 *
 * @param <T> the entity class
 * @param <R> the class that it refers to
 */
public final class Reference<T, R> extends Navigation<T, R> {
    /** Called by the generated metamodel. */
    public Reference(String name) {
        this(new Term.Path(List.of(name)));
    }

    private Reference(Term.Path path) {
        super(path);
    }

    /** Refers to the row of this entity. */
    public Filter<T> eq(@Nullable R entity) {
        return new TreeFilter<>(Conditions.equal(path, entity));
    }

    /** Refers to another row, or to none. */
    public Filter<T> ne(@Nullable R entity) {
        return eq(entity).not();
    }

    /** Refers to the row of one of these entities. */
    public Filter<T> in(Collection<? extends @Nullable R> entities) {
        return new TreeFilter<>(new Condition.In(path, new ArrayList<>(entities)));
    }

    /** Refers to nothing. */
    public Filter<T> isNull() {
        return eq(null);
    }

    /** Refers to a row. */
    public Filter<T> isNotNull() {
        return isNull().not();
    }

    /** Refers to a row that matches. */
    public Filter<T> has(Filter<R> filter) {
        return new TreeFilter<>(Conditions.any(path, TreeFilter.conditionOf(filter)));
    }

    /** For {@link Query#updateAll}: makes this refer to the row of a saved entity, or to nothing. */
    public Assignment<T> set(@Nullable R entity) {
        return new Assignment<>(path, new Term.Constant(entity));
    }

    /** A value of the target. */
    public <V> Attribute<T, V> then(Attribute<R, V> next) {
        return new Attribute<>(from(next));
    }

    /** A string of the target. */
    public StringAttribute<T> then(StringAttribute<R> next) {
        return new StringAttribute<>(from(next));
    }

    /** A number of the target. */
    public <N extends Number, S extends Number> NumberAttribute<T, N, S> then(NumberAttribute<R, N, S> next) {
        return new NumberAttribute<>(from(next));
    }

    /** An array, list or set of the target. */
    public <V, E> CollectionAttribute<T, V, E> then(CollectionAttribute<R, V, E> next) {
        return new CollectionAttribute<>(from(next));
    }

    /** A map of the target. */
    public <K, V> MapAttribute<T, K, V> then(MapAttribute<R, K, V> next) {
        return new MapAttribute<>(from(next));
    }

    /** A reference of the target. */
    public <S> Reference<T, S> then(Reference<R, S> next) {
        return new Reference<>(path.then(next.path));
    }

    /** A navigation collection of the target. */
    public <S> CollectionNavigation<T, S> then(CollectionNavigation<R, S> next) {
        return new CollectionNavigation<>(path.then(next.path));
    }

    private Term from(Attribute<R, ?> next) {
        return next.term.replacing(path::then);
    }
}
