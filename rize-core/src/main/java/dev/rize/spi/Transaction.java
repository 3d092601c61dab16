package dev.rize.spi;

/**
 * Writes that become durable together, and reads that see them. A write ends the transaction's open cursors; to write
 * while scanning, scan a {@link #snapshot}.
 */
public interface Transaction extends Spaces, AutoCloseable {
    /** Numbers the commit that this transaction started from. */
    long version();

    /** Inserts or replaces an entry. */
    void put(int space, byte[] key, byte[] value);

    /** Removes an entry, if it is there. */
    void delete(int space, byte[] key);

    /** The state so far, unaffected by later writes. It ends when it is closed or the transaction ends. */
    Snapshot snapshot();

    /** Marks the state that {@link #rollbackToSavepoint} returns to, in place of any earlier mark. */
    void savepoint();

    /** Undoes the writes since the savepoint, also after one of them has thrown. */
    void rollbackToSavepoint();

    /**
     * Ends the transaction, and returns once its writes and all that it read are durable and visible. If it throws,
     * the transaction has ended and stored nothing, unless the error says that the outcome is unknown.
     *
     * @throws dev.rize.error.ConflictException if the back end asks for the work to be repeated
     * @throws dev.rize.error.UnknownOutcomeException if a sync failed
     */
    void commit();

    /** Rolls back, unless committed. A snapshot taken afterwards is no older than what the transaction read. */
    @Override
    void close();
}
