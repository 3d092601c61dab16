package dev.rize.cluster.remote;

import dev.rize.spi.SharedStorage.FileFeature;

/** An engine that holds one ordered table of keys and values. Thread-safe. */
public interface Server extends AutoCloseable {
    /** Names it in messages, without credentials. */
    String name();

    /** A session that only reads. */
    Session reader();

    /** A session that may commit. */
    Session writer();

    /**
     * A session that keeps every other from committing, from now until it ends.
     *
     * @throws dev.rize.error.DatabaseLockedException after the time-out
     */
    Session exclusive();

    boolean isHeldExclusively();

    /** How many look-ups of single keys cost as much as reading a page ahead. */
    int lookUpsPerPage();

    String remedyFor(FileFeature feature);

    /** Ends every session. */
    @Override
    void close();
}
