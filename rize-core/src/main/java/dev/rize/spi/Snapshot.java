package dev.rize.spi;

/**
 * A state of a {@link Storage} that does not change. Reading it after it is closed throws. It serves one thread at a
 * time.
 */
public interface Snapshot extends Spaces, AutoCloseable {
    /** Numbers the commit that this snapshot, or the transaction that it came from, stands on. */
    long version();

    /** Lets the storage reuse what only this snapshot could reach. Any thread may call it, more than once. */
    @Override
    void close();
}
