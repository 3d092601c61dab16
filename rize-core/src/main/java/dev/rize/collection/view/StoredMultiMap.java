package dev.rize.collection.view;

import dev.rize.collection.MultiMap;
import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Positions;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Rows;
import dev.rize.collection.store.Search;
import dev.rize.collection.store.Shelf;
import dev.rize.collection.store.StoredEntry;
import dev.rize.plain.Handle;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A bag for each key: the position of an entry is the identity of its key, then a serial number. */
final class StoredMultiMap<K, V> implements MultiMap<K, V>, Handle {
    private final Shelf shelf;
    private final KeyForm<K> keys;
    private final Codec<V> values;
    private final Handle handle;

    StoredMultiMap(Shelf shelf, KeyForm<K> keys, Codec<V> values, Handle handle) {
        this.shelf = shelf;
        this.keys = keys;
        this.values = values;
        this.handle = handle;
    }

    @Override
    public void put(K key, V value) {
        get(key).add(value);
    }

    @Override
    public Collection<V> get(K key) {
        byte[] prefix = keys.positionOf(key);
        byte[] storedKey = keys.codec().write(key);
        return new Elements<>(shelf, Range.startingWith(prefix), new ValueForm<>(values)) {
            @Override
            boolean insert(Edit edit, V value) {
                edit.append(prefix, storedKey, values.write(value));
                return true;
            }
        };
    }

    @Override
    public Set<K> keySet() {
        return new ElementSet<>(shelf, new FirstOfEachKey(), keys) {
            @Override
            void delete(Edit edit, StoredEntry entry) {
                edit.deleteAll(rangeOfKey(entry));
            }
        };
    }

    @Override
    public Collection<Map.Entry<K, V>> entries() {
        return new Elements<>(shelf, Range.ALL, new PairForm<>(keys, values, Map::entry)) {
            @Override
            boolean insert(Edit edit, Map.Entry<K, V> pair) {
                K key = pair.getKey();
                edit.append(keys.positionOf(key), keys.codec().write(key), values.write(pair.getValue()));
                return true;
            }
        };
    }

    @Override
    public String address() {
        return handle.address();
    }

    @Override
    public String toString() {
        return entries().toString();
    }

    private static Range rangeOfKey(StoredEntry entry) {
        return Range.startingWith(Positions.withoutNumber(entry.position()));
    }

    /** Leaps from key to key. It shows each at a position past all its values, so that a next page begins with the next key. */
    private static final class FirstOfEachKey implements Search {
        @Override
        public Range bounds() {
            return Range.ALL;
        }

        @Override
        public void visit(Rows rows, Range within, Predicate<StoredEntry> visitor) {
            for (StoredEntry first = within.first(rows); first != null; ) {
                byte[] end = Positions.withNumber(Positions.withoutNumber(first.position()), Long.MAX_VALUE);
                first = visitor.test(new StoredEntry(end, first.key(), StoredEntry.NONE))
                        ? within.after(end, false).first(rows)
                        : null;
            }
        }
    }
}
