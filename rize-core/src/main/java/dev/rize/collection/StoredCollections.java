package dev.rize.collection;

import dev.rize.collection.store.CollectionKind;
import dev.rize.collection.store.Directory;
import dev.rize.collection.store.ParentKey;
import dev.rize.collection.view.Address;
import dev.rize.collection.view.CollectionOpener;
import dev.rize.plain.ModelAccess;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;

/**
 * Opens collections that live in the database. Opening loads and writes nothing: a collection exists from its first element.
 *
 * <pre>{@code
 * Queue<Job> jobs = db.collections().queue("jobs", Job.class);
 * jobs.add(new Job("resize"));                                             // durable when it returns
 * db.collections().childrenOf(orderId).bag("notes", String.class).add("Gift");
 * }</pre>
 *
 * <ul>
 *   <li><b>Atomic.</b> Each write, a bulk one too, is one commit on a database, and whole or absent in a group. A function given
 *       to {@code compute}, {@code removeIf} and the like runs once, inside the write, and must not write to the store.
 *   <li><b>Threads.</b> On a database, this and all that it opens are thread-safe. An iterator is for one thread.
 *   <li><b>Copies.</b> Keys and values are stored types, containers or your own classes, never null, and are copied in and out.
 *       {@code Object} holds built-in and registered types. A collection from here is stored as a handle, not as a copy.
 *   <li><b>Equality</b> is by content, field by field. The {@code equals} of your class is not called.
 *   <li><b>Iterators</b> read a page at a time, hold no snapshot and need no closing. Writing meanwhile is safe: they give
 *       once each element that is there throughout, and may or may not show other changes.
 *   <li><b>Size</b> is counted when asked for. {@code isEmpty} is cheap.
 * </ul>
 *
 * <p>Opening a name as another kind or with an incompatible type throws {@link dev.rize.error.SchemaException}, and so does
 * reading an element that the class cannot hold.
 */
public final class StoredCollections {
    private final CollectionOpener opener;
    private final ParentKey parent;

    /**
     * Called by {@code DataStore.collections()}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public StoredCollections(ModelAccess access) {
        this(new CollectionOpener(access.store(), access.types()), ParentKey.NONE);
    }

    private StoredCollections(CollectionOpener opener, ParentKey parent) {
        this.opener = opener;
        this.parent = parent;
    }

    /** Elements in the order of their adding, duplicates included. Finding one scans. */
    public <E> Collection<E> bag(String name, Class<E> type) {
        return open(CollectionKind.BAG, name, Object.class, type);
    }

    /**
     * Elements, first in, first out. Each goes to one consumer: if two groups take the same, the second to commit gets a
     * {@link dev.rize.error.ConflictException}. Groups that add never conflict.
     */
    public <E> Queue<E> queue(String name, Class<E> type) {
        return open(CollectionKind.QUEUE, name, Object.class, type);
    }

    /** Distinct elements, in no promised order. */
    public <E> Set<E> set(String name, Class<E> type) {
        return open(CollectionKind.SET, name, type, Object.class);
    }

    /** Values by key, in no promised order. Groups that write different keys never conflict. */
    public <K, V> ConcurrentMap<K, V> map(String name, Class<K> keyType, Class<V> valueType) {
        return open(CollectionKind.MAP, name, keyType, valueType);
    }

    /**
     * Values in the order of their keys, which is that of queries and of its {@code comparator()}: numbers by value, text by code
     * point, enums by name, zoned times by instant, and records field by field.
     */
    public <K, V> ConcurrentNavigableMap<K, V> sortedMap(String name, Class<K> keyType, Class<V> valueType) {
        return open(CollectionKind.SORTED_MAP, name, keyType, valueType);
    }

    /** Any number of values for each key. */
    public <K, V> MultiMap<K, V> multiMap(String name, Class<K> keyType, Class<V> valueType) {
        return open(CollectionKind.MULTI_MAP, name, keyType, valueType);
    }

    /** Values that each cover an interval of numbers, characters, dates, times or durations. */
    public <P, V> IntervalMap<P, V> intervalMap(String name, Class<P> boundType, Class<V> valueType) {
        return open(CollectionKind.INTERVAL_MAP, name, boundType, valueType);
    }

    /** Values that each lie at a point in a plane. */
    public <V> PointMap<V> pointMap(String name, Class<V> valueType) {
        return open(CollectionKind.POINT_MAP, name, Double.class, valueType);
    }

    /**
     * The collections that belong to a parent, such as an entity. Its key is one single value or several, which are added to
     * those that these collections have already. Whole numbers match whatever their class. The children with one name have one
     * kind and type. Nothing ties them to a row: drop them when you delete the parent.
     */
    public StoredCollections childrenOf(Object key, Object... moreOfKey) {
        ParentKey longer = parent.and(key);
        for (Object part : moreOfKey) {
            longer = longer.and(part);
        }
        return new StoredCollections(opener, longer);
    }

    /** The names of these collections, by code point. A child is listed while it has elements, any other until it is dropped. */
    public List<String> names() {
        return directory().names();
    }

    /** Removes a collection with its elements, and says whether it was listed. What has it open sees an empty one. */
    public boolean drop(String name) {
        return directory().drop(Objects.requireNonNull(name, "name"));
    }

    /** Drops each collection that {@link #names} lists, in one commit. */
    public void dropAll() {
        directory().dropAll();
    }

    /**
     * Drops the children with a name, of every parent, so that the name can take another kind or type. Says whether any had
     * been written.
     *
     * @throws IllegalStateException if these are the collections of one parent
     */
    public boolean dropChildren(String name) {
        if (!parent.isNone()) {
            throw new IllegalStateException(
                    "dropChildren drops those of every parent, so call it on collections() itself."
                            + " For this parent alone, call drop.");
        }
        return directory().dropChildren(Objects.requireNonNull(name, "name"));
    }

    private Directory directory() {
        return new Directory(opener.store(), parent);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"
    }) // each caller names the kind that gives its interface
    private <C> C open(CollectionKind kind, String name, Class<?> keys, Class<?> values) {
        return (C) opener.open(new Address(kind, name, parent, keys, values));
    }
}
