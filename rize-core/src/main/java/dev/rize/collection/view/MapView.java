package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import dev.rize.collection.store.StoredEntry;
import dev.rize.table.store.OnConflict;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A map over a range of a collection. Each write reads, decides and stores within one edit, which makes it atomic. */
class MapView<K, V> extends MapReads<K, V> {
    MapView(Shelf shelf, Range range, KeyForm<K> keys, Codec<V> values) {
        super(shelf, range, keys, values);
    }

    @Override
    public final @Nullable V put(K key, V value) {
        return putIf(key, value, old -> true);
    }

    @Override
    public final @Nullable V putIfAbsent(K key, V value) {
        return putIf(key, value, Objects::isNull);
    }

    @Override
    public final @Nullable V replace(K key, V value) {
        values.checked(value);
        return containsKey(key) ? putIf(key, value, Objects::nonNull) : null;
    }

    @Override
    public final boolean replace(K key, V expected, V value) {
        values.checked(value);
        byte[] identity = values.identityOf(expected);
        Predicate<@Nullable V> isExpected = old -> identity != null && Arrays.equals(values.identityOf(old), identity);
        return containsKey(key) && isExpected.test(putIf(key, value, isExpected));
    }

    @Override
    public final @Nullable V remove(@Nullable Object key) {
        return shelf.take(rows -> entryOf(rows, key), entry -> values.read(entry.value()));
    }

    @Override
    public final boolean remove(@Nullable Object key, @Nullable Object value) {
        return key != null && value != null && entrySet().remove(Map.entry(key, value));
    }

    @Override
    public final void putAll(Map<? extends K, ? extends V> map) {
        if (!map.isEmpty()) {
            shelf.writeCallingOut(OnConflict.REPEAT, edit -> {
                edit.putAll(map.entrySet(), pair -> toStored(pair.getKey(), pair.getValue()));
                return true;
            });
        }
    }

    @Override
    public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function, "function");
        shelf.writeCallingOut(
                OnConflict.PREVENT,
                edit -> edit.forEach(range, entry -> {
                    V value = function.apply(keys.read(entry), values.read(entry.value()));
                    edit.put(entry.position(), entry.key(), values.write(value));
                    return true;
                }));
    }

    @Override
    public final void clear() {
        keySet().clear();
    }

    @Override
    public final @Nullable V compute(
            K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
        Objects.requireNonNull(function, "function");
        return update(key, old -> function.apply(key, old), true);
    }

    @Override
    public final @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
        Objects.requireNonNull(function, "function");
        V present = get(key);
        return present != null ? present : update(key, old -> function.apply(key), false);
    }

    @Override
    public final @Nullable V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
        Objects.requireNonNull(function, "function");
        return containsKey(key) ? update(key, old -> old == null ? null : function.apply(key, old), true) : null;
    }

    @Override
    public final @Nullable V merge(K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
        Objects.requireNonNull(function, "function");
        values.checked(value);
        return update(key, old -> old == null ? value : function.apply(old, value), true);
    }

    private @Nullable V update(K key, Function<@Nullable V, @Nullable V> function, boolean evenIfPresent) {
        byte[] position = positionOf(key);
        return shelf.<@Nullable V>writeCallingOut(OnConflict.REPEAT, edit -> {
            StoredEntry old = edit.rows().get(position);
            if (old != null && !evenIfPresent) {
                return valueOf(old);
            }
            V value = function.apply(valueOf(old));
            if (value != null) {
                edit.put(position, old == null ? keys.codec().write(key) : old.key(), values.write(value));
            } else if (old != null) {
                edit.delete(old);
            }
            return value;
        });
    }

    /** Returns the value that was there. If the class cannot hold that, it fails and stores nothing. */
    private @Nullable V putIf(K key, V value, Predicate<@Nullable V> condition) {
        StoredEntry entry = toStored(key, value);
        return shelf.<@Nullable V>write(edit -> {
            StoredEntry old = edit.rows().get(entry.position());
            V previous = valueOf(old);
            if (condition.test(previous)) {
                edit.put(entry.position(), old == null ? entry.key() : old.key(), entry.value());
            }
            return previous;
        });
    }

    private StoredEntry toStored(K key, V value) {
        return new StoredEntry(positionOf(key), keys.codec().write(key), values.write(value));
    }

    private byte[] positionOf(K key) {
        byte[] position = keys.positionOf(key);
        if (!range.contains(position)) {
            throw new IllegalArgumentException("The key lies outside this view of " + shelf.name()
                    + ". Put it into the whole map, or into a wider view.");
        }
        return position;
    }
}
