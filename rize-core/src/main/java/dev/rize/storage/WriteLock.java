package dev.rize.storage;

import dev.rize.error.DatabaseLockedException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Admits one writer. It belongs to no thread, and waiting for it ignores and keeps an interrupt.
 *
 * <p>A newcomer may overtake the queue, which saves a thread switch per commit, but not after a long hold: then those
 * who waited go first.
 */
final class WriteLock {
    private static final long LONG_HOLD_NANOS = 1_000_000;

    private record Holder(String thread, boolean exclusive, long since) {}

    private final Semaphore permit = new Semaphore(1, true);
    private final String name;
    private final long timeoutNanos;
    private volatile @Nullable Holder holder;
    private volatile boolean queueFirst;

    WriteLock(String name, Duration timeout) {
        this.name = name;
        this.timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout);
    }

    void acquire(boolean exclusive) {
        if (!tryAcquire(exclusive, timeoutNanos)) {
            throw new DatabaseLockedException("Cannot write to " + name + ": gave up after "
                    + TimeUnit.NANOSECONDS.toMillis(timeoutNanos) + " ms, because " + describeHolder()
                    + ". Commit or close that one sooner, or raise the lock time-out.");
        }
    }

    boolean tryAcquire(boolean exclusive, long nanos) {
        if ((queueFirst || !permit.tryAcquire()) && !await(nanos)) {
            return false;
        }
        holder = new Holder(Thread.currentThread().getName(), exclusive, System.nanoTime());
        return true;
    }

    private boolean await(long nanos) {
        long start = System.nanoTime();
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
        Holder leaving = holder;
        queueFirst =
                leaving != null && permit.hasQueuedThreads() && System.nanoTime() - leaving.since > LONG_HOLD_NANOS;
        holder = null;
        permit.release();
    }

    boolean isHeldExclusively() {
        Holder current = holder;
        return current != null && current.exclusive;
    }

    private String describeHolder() {
        Holder current = holder;
        if (current == null) {
            return "other transactions kept the write lock busy";
        }
        return (current.exclusive ? "an exclusive transaction" : "a transaction") + " begun by thread \""
                + current.thread + "\" has held the write lock for "
                + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - current.since) + " ms";
    }
}
