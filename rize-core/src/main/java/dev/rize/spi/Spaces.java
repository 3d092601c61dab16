package dev.rize.spi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Read access to the key spaces of a {@link Storage}. Arrays are shared: neither side changes one that it passed. */
public interface Spaces {
    /** The value of a key, or null. */
    byte @Nullable [] get(int space, byte[] key);

    /** The values of several keys, in their order, with null for each absent one. */
    default List<byte @Nullable []> getAll(int space, List<byte[]> keys) {
        List<byte @Nullable []> values = new ArrayList<>(keys.size());
        for (byte[] key : keys) {
            values.add(get(space, key));
        }
        return values;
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
}
