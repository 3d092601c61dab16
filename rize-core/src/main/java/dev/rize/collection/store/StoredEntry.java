package dev.rize.collection.store;

/**
 * One element of a collection, as it is stored.
 *
 * @param position identifies it within the collection, and gives its place in the order
 * @param key a tagged value, or empty in a bag or a queue
 * @param value a tagged value, or empty in a set
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are never changed
public record StoredEntry(byte[] position, byte[] key, byte[] value) {
    /** Stands for a part that the kind of collection does not have. */
    @SuppressWarnings("MutablePublicArray") // it is empty
    public static final byte[] NONE = {};

    long bytes() {
        return (long) position.length + key.length + value.length;
    }
}
