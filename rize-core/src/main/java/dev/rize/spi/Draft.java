package dev.rize.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes that nobody else sees yet, and reads that see them. A write ends the draft's open cursors; to write while
 * scanning, scan a {@link #snapshot}. It serves one thread at a time.
 */
public interface Draft extends Spaces {
    /** Inserts or replaces an entry. */
    void put(int space, byte[] key, byte[] value);

    /** Puts each key with the value at its position, in this order. It is fastest where the keys ascend. */
    default void putAll(int space, List<byte[]> keys, List<byte[]> values) {
        for (int i = 0; i < keys.size(); i++) {
            put(space, keys.get(i), values.get(i));
        }
    }

    /** Removes an entry, if it is there. */
    void delete(int space, byte[] key);

    /** The state so far, unaffected by later writes. It ends when it is closed or the draft ends. */
    Snapshot snapshot();

    /** Marks the state that {@link #rollbackToSavepoint} returns to, in place of any earlier mark. */
    void savepoint();

    /** Undoes the writes since the savepoint, also after one of them has thrown. */
    void rollbackToSavepoint();

    /** Lets a {@linkplain SharedStorage#presumedTransaction presumed transaction} take an entry as read. Its commit checks that. */
    default void assume(int space, byte[] key, byte @Nullable [] value) {}

    /** The same state, for reads that only guide a choice. A {@link SharedStorage} does not check them at the commit. */
    default Spaces unchecked() {
        return this;
    }
}
