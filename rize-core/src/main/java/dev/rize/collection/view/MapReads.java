package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Rows;
import dev.rize.collection.store.Shelf;
import dev.rize.collection.store.StoredEntry;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The reading half of a map over a range of a collection, with its views. */
abstract class MapReads<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
    final Shelf shelf;
    final Range range;
    final KeyForm<K> keys;
    final Codec<V> values;

    MapReads(Shelf shelf, Range range, KeyForm<K> keys, Codec<V> values) {
        this.shelf = shelf;
        this.range = range;
        this.keys = keys;
        this.values = values;
    }

    @Override
    public final int size() {
        return keySet().size();
    }

    @Override
    public final boolean isEmpty() {
        return keySet().isEmpty();
    }

    @Override
    public final @Nullable V get(@Nullable Object key) {
        return valueOf(shelf.find(rows -> entryOf(rows, key)));
    }

    @Override
    public final boolean containsKey(@Nullable Object key) {
        return shelf.find(rows -> entryOf(rows, key)) != null;
    }

    @Override
    public final boolean containsValue(@Nullable Object value) {
        return values().contains(value);
    }

    @Override
    public Set<K> keySet() {
        return new ElementSet<>(shelf, range, keys);
    }

    @Override
    public final Collection<V> values() {
        return new Elements<>(shelf, range, new ValueForm<>(values));
    }

    @Override
    public final Set<Map.Entry<K, V>> entrySet() {
        return new ElementSet<>(shelf, range, new PairForm<>(keys, values, LiveEntry::new));
    }

    final @Nullable StoredEntry entryOf(Rows rows, @Nullable Object key) {
        byte[] position = keys.identityOf(key);
        return position == null || !range.contains(position) ? null : rows.get(position);
    }

    final @Nullable V valueOf(@Nullable StoredEntry entry) {
        return entry == null ? null : values.read(entry.value());
    }

    /** Writes a new value through, unless its key has been removed since. */
    @SuppressWarnings("serial") // never serialized
    private final class LiveEntry extends SimpleEntry<K, V> {
        LiveEntry(K key, V value) {
            super(key, value);
        }

        @Override
        public V setValue(V value) {
            replace(getKey(), value);
            return super.setValue(value);
        }
    }
}
