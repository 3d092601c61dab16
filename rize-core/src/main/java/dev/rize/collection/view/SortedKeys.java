package dev.rize.collection.view;

import dev.rize.collection.codec.KeyOrder;
import dev.rize.collection.store.Positions;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Shelf;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys in a range of a sorted map, in either direction. */
final class SortedKeys<K> extends ElementSet<K> implements NavigableSet<K> {
    private final Range range;
    private final KeyForm<K> keys;

    SortedKeys(Shelf shelf, Range range, KeyForm<K> keys) {
        super(shelf, range, keys);
        this.range = range;
        this.keys = keys;
    }

    Range onFrom(K key, boolean inclusive) {
        return range.after(keys.positionOf(key), inclusive);
    }

    Range backFrom(K key, boolean inclusive) {
        return range.reversed().after(keys.positionOf(key), inclusive);
    }

    @Override
    public Comparator<? super K> comparator() {
        KeyOrder order = Objects.requireNonNull(keys.order());
        return range.descending() ? order.reversed() : order;
    }

    @Override
    public K first() {
        K first = peekFirst();
        if (first == null) {
            throw new NoSuchElementException("The sorted map " + shelf.name()
                    + " has no key in this range. Use firstEntry() or lastEntry(), which give null then.");
        }
        return first;
    }

    @Override
    public K last() {
        return descendingSet().first();
    }

    @Override
    public @Nullable K lower(K key) {
        return over(backFrom(key, false)).peekFirst();
    }

    @Override
    public @Nullable K floor(K key) {
        return over(backFrom(key, true)).peekFirst();
    }

    @Override
    public @Nullable K ceiling(K key) {
        return over(onFrom(key, true)).peekFirst();
    }

    @Override
    public @Nullable K higher(K key) {
        return over(onFrom(key, false)).peekFirst();
    }

    @Override
    public @Nullable K pollFirst() {
        return takeFirst();
    }

    @Override
    public @Nullable K pollLast() {
        return descendingSet().takeFirst();
    }

    @Override
    public SortedKeys<K> descendingSet() {
        return over(range.reversed());
    }

    @Override
    public Iterator<K> descendingIterator() {
        return descendingSet().iterator();
    }

    @Override
    public SortedKeys<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
        if (comparator().compare(from, to) > 0) {
            throw new IllegalArgumentException("The range ends before it starts. Swap its ends.");
        }
        return over(range.after(bound(from, fromInclusive), fromInclusive).before(bound(to, toInclusive), toInclusive));
    }

    @Override
    public SortedKeys<K> headSet(K to, boolean inclusive) {
        return over(range.before(bound(to, inclusive), inclusive));
    }

    @Override
    public SortedKeys<K> tailSet(K from, boolean inclusive) {
        return over(range.after(bound(from, inclusive), inclusive));
    }

    @Override
    public SortedKeys<K> subSet(K from, K to) {
        return subSet(from, true, to, false);
    }

    @Override
    public SortedKeys<K> headSet(K to) {
        return headSet(to, false);
    }

    @Override
    public SortedKeys<K> tailSet(K from) {
        return tailSet(from, true);
    }

    /** As in a {@code TreeMap}, a bound that is not included may lie on an end that the range does not include. */
    private byte[] bound(K key, boolean inclusive) {
        byte[] position = keys.positionOf(key);
        boolean onEnd = Arrays.equals(position, range.to()) || Arrays.equals(Positions.next(position), range.from());
        if (!range.contains(position) && (inclusive || !onEnd)) {
            throw new IllegalArgumentException(
                    "The bound lies outside this view of " + shelf.name() + ". Take the range from the whole map.");
        }
        return position;
    }

    private SortedKeys<K> over(Range part) {
        return new SortedKeys<>(shelf, part, keys);
    }
}
