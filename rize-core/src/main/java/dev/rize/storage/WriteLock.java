package dev.rize.storage;

import dev.rize.error.DatabaseLockedException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Admits one writer at a time, in order of arrival. It belongs to a transaction, so any thread may release it. */
final class WriteLock {
    private final Semaphore permit = new Semaphore(1, true);
    private final String database;
    private final Duration timeout;
    private volatile boolean exclusive;

    // Only for the message, so a stale value does no harm.
    private String holder = "";
    private long since;

    WriteLock(String database, Duration timeout) {
        this.database = database;
        this.timeout = timeout;
    }

    void acquire(boolean exclusively) {
        if (!tryAcquire(timeout)) {
            throw new DatabaseLockedException(
                    "Gave up waiting to write to " + database + " after " + timeout.toMillis() + " ms: "
                            + (exclusive ? "an exclusive group" : "a commit") + " of the thread \"" + holder
                            + "\" has held it for "
                            + (System.nanoTime() - since) / 1_000_000 + " ms. Write through that group, end it first,"
                            + " or raise Rize.builder().lockTimeout(...).");
        }
        holder = Thread.currentThread().getName();
        since = System.nanoTime();
        if (exclusively) {
            exclusive = true;
        }
    }

    /** Waits through interrupts, and leaves the thread's flag as they set it. */
    boolean tryAcquire(Duration patience) {
        long start = System.nanoTime();
        long nanos = TimeUnit.NANOSECONDS.convert(patience);
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return permit.tryAcquire(nanos - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    void release() {
        if (exclusive) {
            exclusive = false;
        }
        permit.release();
    }

    boolean isExclusive() {
        return exclusive;
    }
}
