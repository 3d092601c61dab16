package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.codec.KeyOrder;
import dev.rize.collection.store.Positions;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.StoredEntry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Entries as their keys. The identity of a key is the position of its entry, or in a multi-value map what the positions of its
 * entries begin with.
 *
 * @param order null where the keys have none
 */
record KeyForm<K>(Codec<K> codec, @Nullable KeyOrder order) implements Form<K> {
    static <K> KeyForm<K> hashed(Codec<K> codec) {
        return new KeyForm<>(codec, null);
    }

    static <K> KeyForm<K> sorted(Codec<K> codec) {
        return new KeyForm<>(codec, KeyOrder.of(codec.javaClass()));
    }

    /** The position of a key that is to be stored. It fails, with the reason, if the key cannot be. */
    byte[] positionOf(K key) {
        byte[] position = identityOf(key);
        if (position == null) {
            codec.write(key);
        }
        return Objects.requireNonNull(position);
    }

    @Override
    public K read(StoredEntry entry) {
        return codec.read(entry.key());
    }

    @Override
    public byte @Nullable [] identityOf(@Nullable Object key) {
        if (order != null) {
            return key != null && codec.javaClass().isInstance(key) ? order.bytesOf(key) : null;
        }
        byte[] identity = codec.identityOf(key);
        return identity == null ? null : Positions.shortened(identity);
    }

    @Override
    public Range rangeOf(Object key) {
        return Range.startingWith(Objects.requireNonNull(identityOf(key)));
    }

    @Override
    public boolean matches(StoredEntry entry, byte[] identity) {
        return true;
    }
}
