package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.StoredEntry;
import org.jspecify.annotations.Nullable;

/** Entries as their values, which only a scan finds. */
record ValueForm<V>(Codec<V> values) implements Form<V> {
    @Override
    public V read(StoredEntry entry) {
        return values.read(entry.value());
    }

    @Override
    public byte @Nullable [] identityOf(@Nullable Object value) {
        return values.identityOf(value);
    }

    @Override
    public Range rangeOf(Object value) {
        return Range.ALL;
    }
}
