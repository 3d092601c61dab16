package dev.rize.collection;

import java.util.Collection;
import java.util.Map;
import java.util.Set;

/**
 * A stored map in which a key has any number of values, duplicates included, in the order of their adding. Adding one costs the
 * same however many there are. The rules of {@link StoredCollections} apply, those on threads too.
 */
public interface MultiMap<K, V> {
    /** Adds a value to those of a key. */
    void put(K key, V value);

    /** The values of a key, as a live view that can add and remove. It is empty if the key has none. */
    Collection<V> get(K key);

    /** The keys that have values, as a live view. Removing a key removes all its values. */
    Set<K> keySet();

    /** Each value with its key, as a live view that can add and remove. Those of one key come together. */
    Collection<Map.Entry<K, V>> entries();
}
