package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.StoredEntry;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Entries as keys with their values.
 *
 * @param pair makes the element, which in a map can write its value back
 */
record PairForm<K, V>(KeyForm<K> keys, Codec<V> values, BiFunction<K, V, Map.Entry<K, V>> pair)
        implements Form<Map.Entry<K, V>> {
    @Override
    public Map.Entry<K, V> read(StoredEntry entry) {
        return pair.apply(keys.read(entry), values.read(entry.value()));
    }

    @Override
    public byte @Nullable [] identityOf(@Nullable Object element) {
        return element instanceof Map.Entry<?, ?> entry
                ? Form.both(keys.identityOf(entry.getKey()), values.identityOf(entry.getValue()))
                : null;
    }

    @Override
    public Range rangeOf(Object element) {
        return keys.rangeOf(((Map.Entry<?, ?>) element).getKey());
    }
}
