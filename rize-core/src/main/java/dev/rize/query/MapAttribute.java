package dev.rize.query;

import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map that is stored in its row. A null map has no entries. It is immutable.
 *
 * @param <T> the entity class
 * @param <K> the type of its keys
 * @param <V> the type of its values
 */
public final class MapAttribute<T, K, V> extends Attribute<T, Map<K, V>> {
    /** Called by the generated metamodel. */
    public MapAttribute(String name) {
        super(name);
    }

    MapAttribute(Term term) {
        super(term);
    }

    /** Has an entry with the key. */
    public Filter<T> containsKey(@Nullable K key) {
        return hasEntry(new Attribute<T, K>("key").eq(key));
    }

    /** Has an entry with the value. */
    public Filter<T> containsValue(@Nullable V value) {
        return hasEntry(new Attribute<T, V>("value").eq(value));
    }

    /** Maps the key to the value. */
    public Filter<T> contains(@Nullable K key, @Nullable V value) {
        return hasEntry(new Attribute<T, K>("key").eq(key).and(new Attribute<T, V>("value").eq(value)));
    }

    private Filter<T> hasEntry(Filter<T> entry) {
        return new TreeFilter<>(Conditions.any((Term.Path) term, TreeFilter.conditionOf(entry)));
    }
}
