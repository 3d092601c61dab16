package dev.rize.query;

import dev.rize.query.run.RecordMaker;
import dev.rize.query.tree.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rows, or groups of rows, from which values can be taken without making entities. Where an aggregate such as {@code
 * Order_.total.sum()} is selected from rows, they are all one group. It is immutable.
 *
 * @param <T> the entity class
 */
public abstract sealed class Selectable<T> permits Query, Grouping {
    Selectable() {}

    abstract <R> Projection<R> project(List<Term> terms, Function<@Nullable Object[], R> maker);

    /** One value of each. */
    @SuppressWarnings({"unchecked", "NullAway"}) // an attribute's values are of its type, or null
    public final <V> Projection<V> select(Attribute<T, V> value) {
        return project(List.of(value.term), values -> (V) values[0]);
    }

    /** Two values of each, joined by a function such as {@code Map::entry} or a record's constructor. */
    @SuppressWarnings({"unchecked", "NullAway"}) // an attribute's values are of its type, or null
    public final <A, B, R> Projection<R> select(
            Attribute<T, A> first, Attribute<T, B> second, BiFunction<? super A, ? super B, R> join) {
        return project(List.of(first.term, second.term), values -> join.apply((A) values[0], (B) values[1]));
    }

    /** A record of each, whose components take the values in order. */
    @SafeVarargs
    public final <R extends Record> Projection<R> select(Class<R> type, Attribute<T, ?>... values) {
        List<Term> terms = new ArrayList<>();
        for (Attribute<T, ?> value : values) {
            terms.add(value.term);
        }
        return project(terms, new RecordMaker<>(type, terms));
    }
}
