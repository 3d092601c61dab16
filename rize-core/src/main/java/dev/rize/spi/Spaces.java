package dev.rize.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Read access to the key spaces of a {@link Storage}. Arrays are shared: neither side changes one that it passed. It
 * serves one thread at a time.
 */
public interface Spaces {
    /** In place of a space of rows, for entries that stand for none. */
    int NO_ROWS = -1;

    /** The value of a key, or null. */
    byte @Nullable [] get(int space, byte[] key);

    /** Whether a key has a value. A transaction that asks only this does not conflict with a change of the value. */
    default boolean contains(int space, byte[] key) {
        return get(space, key) != null;
    }

    /**
     * The entries with {@code from <= key < to}, where a null {@code to} has no end.
     *
     * @param limit the most entries that the cursor returns
     */
    Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit);

    /** All entries of a range, ascending. */
    default Cursor scan(int space, byte[] from, byte @Nullable [] to) {
        return scan(space, from, to, false, Long.MAX_VALUE);
    }

    /** Roughly the number of entries in a range, at little cost. It guides plans, and never decides a result. */
    long estimate(int space, byte[] from, byte @Nullable [] to);

    /** The number of entries in a range. */
    default long count(int space, byte[] from, byte @Nullable [] to) {
        long count = 0;
        for (Cursor cursor = scan(space, from, to); cursor.next(); ) {
            count++;
        }
        return count;
    }

    /**
     * A scan of index entries whose rows are about to be read, so that a remote back end can fetch them too. The key of an entry
     * ends with the key of its row, and its value is the length of that, in one or two bytes, low first. With {@link #NO_ROWS} it is a plain scan.
     */
    default Cursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        return scan(space, from, to, descending, limit);
    }

    /** Whether a read may cost a round trip, so that it pays to announce several. */
    default boolean isRemote() {
        return false;
    }

    /** The multi-get: announces keys that are about to be read. A remote back end fetches all that were announced together. */
    default void prefetch(int space, List<byte[]> keys) {}

    /** The same for the entries that begin with some prefixes, and with their rows as in {@link #scanIndex}. */
    default void prefetchPrefixes(int space, List<byte[]> prefixes, int rowSpace) {}

    /** Whether all that a {@link SharedStorage} presumed is known to be true. It may ask the server. */
    default boolean confirm() {
        return true;
    }
}
