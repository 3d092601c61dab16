package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import dev.rize.plain.Handle;

/** A whole map whose keys have no order. */
final class StoredMap<K, V> extends MapView<K, V> implements Handle {
    private final Handle handle;

    StoredMap(Shelf shelf, KeyForm<K> keys, Codec<V> values, Handle handle) {
        super(shelf, Range.ALL, keys, values);
        this.handle = handle;
    }

    @Override
    public String address() {
        return handle.address();
    }
}
