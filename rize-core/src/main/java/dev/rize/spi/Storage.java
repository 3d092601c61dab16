package dev.rize.spi;

import java.util.List;

/**
 * A back end: ordered key spaces, snapshots and atomic commits. It knows nothing of rows or classes.
 *
 * <p>A space is named by a small non-negative number and is empty until written. Keys are ordered as unsigned bytes.
 * A storage is thread-safe. Its snapshots, transactions and cursors belong to no thread, and are used by one at a time.
 */
public interface Storage extends AutoCloseable {
    /** The longest key. */
    int MAX_KEY_BYTES = 2000;

    /** Names this storage in messages, such as the path of a file. */
    String name();

    /** Pins the latest durable commit until the snapshot is closed. It never waits for a writer. */
    Snapshot snapshot();

    /**
     * Starts a short transaction on the latest state, in which the caller validates and applies one batch.
     *
     * @throws dev.rize.error.DatabaseLockedException if another writer holds the storage past the time-out
     */
    Transaction begin();

    /** Like {@link #begin}, for a transaction that keeps other writers out for as long as the application likes. */
    Transaction beginExclusive();

    /** Whether an exclusive transaction is open, so that {@link #begin} would have to wait for the application. */
    boolean isHeldExclusively();

    /** Returns once every commit that has returned is durable, which takes no time unless durability is relaxed. False if some may be lost. */
    boolean awaitDurable();

    /** Whether every write is refused. */
    boolean isReadOnly();

    /** Checks the stored structures. */
    List<Problem> verify();

    /** Rolls back an open transaction and releases everything. Later use of the storage or its snapshots throws. */
    @Override
    void close();
}
