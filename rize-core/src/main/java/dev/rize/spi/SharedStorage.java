package dev.rize.spi;

import java.util.List;

/**
 * A {@link Storage} on a server, to which other processes write as well. It is thread-safe too, and differs in three ways.
 *
 * <ul>
 *   <li>{@link #begin} takes no lock. The commit throws {@link dev.rize.error.ConflictException} if an entry or a range that
 *       the transaction read has changed. Of two that commit at the same moment, one also fails if it read an entry that the
 *       other writes, or if both add an entry to a range that they scanned from the same key.
 *   <li>Only an exclusive transaction writes to {@link #SCHEMA_SPACE}.
 *   <li>The version of a snapshot or a transaction changes only with a commit that writes to that space.
 * </ul>
 */
public interface SharedStorage extends Storage {
    /** The space whose changes fail every transaction that is under way. */
    int SCHEMA_SPACE = 1;

    /**
     * A snapshot that saves a round trip, by presuming the version that this storage saw last. It pins a commit with its first
     * read, which throws {@link dev.rize.error.ConflictException} if the version is another.
     */
    Snapshot presumedSnapshot();

    /** The same for {@link #begin}. Only this transaction heeds {@link Draft#assume}. */
    Transaction presumedTransaction();

    /**
     * Stores spaces of a snapshot in one commit, and holds little of them in memory.
     *
     * @param eachEntry runs as each entry is sent
     * @return false, with nothing stored, if this storage is not empty
     */
    boolean load(Spaces source, List<Integer> spaces, Runnable eachEntry);

    /** The bytes of the keys and values of a space. */
    long bytesOf(int space);

    /** What the server offers in place of something that only a file has, as a sentence. */
    String remedyFor(FileFeature feature);

    /** What a database on a server refuses. */
    enum FileFeature {
        /** Giving free space back. */
        COMPACTION,
        /** A password or key for the data. */
        ENCRYPTION,
        /** Hearing of commits. */
        LISTENERS,
        /** Commits that return before they are synced. */
        RELAXED_DURABILITY
    }
}
