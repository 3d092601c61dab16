package dev.rize.spi;

/** A draft that becomes durable as a whole or not at all. It serves one thread at a time. */
public interface Transaction extends Draft, AutoCloseable {
    /** Numbers the commit that this transaction started from. */
    long version();

    /** Removes every entry of a space. */
    void clear(int space);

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
