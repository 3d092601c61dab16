package dev.rize.collection.view;

import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import dev.rize.collection.store.StoredEntry;
import dev.rize.plain.Handle;

/** Keys without values. */
final class StoredSet<E> extends ElementSet<E> implements Handle {
    private final KeyForm<E> keys;
    private final Handle handle;

    StoredSet(Shelf shelf, KeyForm<E> keys, Handle handle) {
        super(shelf, Range.ALL, keys);
        this.keys = keys;
        this.handle = handle;
    }

    @Override
    boolean insert(Edit edit, E element) {
        byte[] position = keys.positionOf(element);
        boolean absent = edit.rows().get(position) == null;
        if (absent) {
            edit.put(position, keys.codec().write(element), StoredEntry.NONE);
        }
        return absent;
    }

    @Override
    public String address() {
        return handle.address();
    }
}
