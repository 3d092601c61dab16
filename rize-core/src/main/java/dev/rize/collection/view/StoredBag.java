package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import dev.rize.collection.store.StoredEntry;
import dev.rize.plain.Handle;

/** Values in the order of their serial numbers. */
class StoredBag<E> extends Elements<E> implements Handle {
    private final Codec<E> values;
    private final Handle handle;

    StoredBag(Shelf shelf, Codec<E> values, Handle handle) {
        super(shelf, Range.ALL, new ValueForm<>(values));
        this.values = values;
        this.handle = handle;
    }

    @Override
    final boolean insert(Edit edit, E element) {
        edit.append(StoredEntry.NONE, StoredEntry.NONE, values.write(element));
        return true;
    }

    @Override
    public final String address() {
        return handle.address();
    }
}
