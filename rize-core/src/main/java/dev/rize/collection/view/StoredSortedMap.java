package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import dev.rize.plain.Handle;

/** A whole sorted map. Unlike its views, it is stored as a handle. */
final class StoredSortedMap<K, V> extends SortedMapView<K, V> implements Handle {
    private final Handle handle;

    StoredSortedMap(Shelf shelf, KeyForm<K> keys, Codec<V> values, Handle handle) {
        super(shelf, Range.ALL, keys, values);
        this.handle = handle;
    }

    @Override
    public String address() {
        return handle.address();
    }
}
