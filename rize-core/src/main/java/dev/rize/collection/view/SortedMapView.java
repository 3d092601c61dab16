package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jspecify.annotations.Nullable;

/** A range of a sorted map, in either direction. Its key set does the work on ranges. */
class SortedMapView<K, V> extends MapView<K, V> implements ConcurrentNavigableMap<K, V> {
    SortedMapView(Shelf shelf, Range range, KeyForm<K> keys, Codec<V> values) {
        super(shelf, range, keys, values);
    }

    @Override
    public final SortedKeys<K> keySet() {
        return new SortedKeys<>(shelf, range, keys);
    }

    @Override
    public final NavigableSet<K> navigableKeySet() {
        return keySet();
    }

    @Override
    public final NavigableSet<K> descendingKeySet() {
        return keySet().descendingSet();
    }

    @Override
    public final Comparator<? super K> comparator() {
        return keySet().comparator();
    }

    @Override
    public final K firstKey() {
        return keySet().first();
    }

    @Override
    public final K lastKey() {
        return keySet().last();
    }

    @Override
    public final @Nullable K lowerKey(K key) {
        return keySet().lower(key);
    }

    @Override
    public final @Nullable K floorKey(K key) {
        return keySet().floor(key);
    }

    @Override
    public final @Nullable K ceilingKey(K key) {
        return keySet().ceiling(key);
    }

    @Override
    public final @Nullable K higherKey(K key) {
        return keySet().higher(key);
    }

    @Override
    public final Map.@Nullable Entry<K, V> firstEntry() {
        return pairsIn(range).peekFirst();
    }

    @Override
    public final Map.@Nullable Entry<K, V> lastEntry() {
        return pairsIn(range.reversed()).peekFirst();
    }

    @Override
    public final Map.@Nullable Entry<K, V> lowerEntry(K key) {
        return pairsIn(keySet().backFrom(key, false)).peekFirst();
    }

    @Override
    public final Map.@Nullable Entry<K, V> floorEntry(K key) {
        return pairsIn(keySet().backFrom(key, true)).peekFirst();
    }

    @Override
    public final Map.@Nullable Entry<K, V> ceilingEntry(K key) {
        return pairsIn(keySet().onFrom(key, true)).peekFirst();
    }

    @Override
    public final Map.@Nullable Entry<K, V> higherEntry(K key) {
        return pairsIn(keySet().onFrom(key, false)).peekFirst();
    }

    @Override
    public final Map.@Nullable Entry<K, V> pollFirstEntry() {
        return pairsIn(range).takeFirst();
    }

    @Override
    public final Map.@Nullable Entry<K, V> pollLastEntry() {
        return pairsIn(range.reversed()).takeFirst();
    }

    @Override
    public final ConcurrentNavigableMap<K, V> descendingMap() {
        return over(keySet().descendingSet());
    }

    @Override
    public final ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return over(keySet().subSet(from, fromInclusive, to, toInclusive));
    }

    @Override
    public final ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return over(keySet().headSet(to, inclusive));
    }

    @Override
    public final ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return over(keySet().tailSet(from, inclusive));
    }

    @Override
    public final ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public final ConcurrentNavigableMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public final ConcurrentNavigableMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    private ConcurrentNavigableMap<K, V> over(SortedKeys<K> part) {
        return new SortedMapView<>(shelf, part.search.bounds(), keys, values);
    }

    private Elements<Map.Entry<K, V>> pairsIn(Range part) {
        return new Elements<>(shelf, part, new PairForm<>(keys, values, Map::entry));
    }
}
