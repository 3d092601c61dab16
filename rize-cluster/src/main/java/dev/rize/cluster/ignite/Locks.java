package dev.rize.cluster.ignite;

import dev.rize.error.DatabaseLockedException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.ignite.tx.Transaction;

/**
 * Gets work done in a read-write transaction. Ignite lets the older of two that want a lock wait without limit, and fails the younger
 * at once. Here both start again, the older once it has waited for a while.
 */
final class Locks {
    private static final long MAX_PAUSE_MILLIS = 400;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(10);

    /** The time-out is for the gate. Other locks are held only for the length of a commit, and get at least this. */
    private static final Duration FOR_COMMITS = Duration.ofMinutes(2);

    /** A transaction, and how long each of its requests may take. */
    record Attempt(Transaction transaction, Duration patience) {
        <R> R await(CompletableFuture<R> request) {
            return request.orTimeout(TimeUnit.MILLISECONDS.convert(patience), TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    private final String name;
    private final Entries entries;
    private final Duration timeout;

    Locks(String name, Entries entries, Duration timeout) {
        this.name = name;
        this.entries = entries;
        this.timeout = timeout;
    }

    /** Returns a transaction that has passed the gate and done some work, and is still open. */
    Transaction run(Consumer<Attempt> gate, Consumer<Attempt> work) {
        long start = System.nanoTime();
        Duration wait = FIRST_WAIT;
        for (long pause = 0; ; pause = Math.min(MAX_PAUSE_MILLIS, pause * 2 + 2)) {
            var attempt = new Attempt(entries.beginWrite(), wait);
            // It is then older than those who begin during the pause.
            LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(1 + TimeUnit.MILLISECONDS.toNanos(pause)));
            Duration limit = timeout;
            try {
                gate.accept(attempt);
                limit = Collections.max(List.of(timeout, FOR_COMMITS));
                work.accept(attempt);
                return attempt.transaction;
            } catch (RuntimeException e) {
                Entries.abandon(attempt.transaction);
                if (!isRefusal(e)) {
                    throw e;
                }
                wait = isTimeout(e) ? wait.multipliedBy(2) : wait;
            }
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
                throw new DatabaseLockedException(
                        "Cannot write to " + name + ": gave up waiting for an exclusive group or a schema change, in"
                                + " this process or another. The view SYSTEM.LOCKS shows who holds the lock. Commit or close that one sooner, or raise the lock time-out.");
            }
        }
    }

    /** Whether some work would get its locks now. */
    boolean wouldPass(Consumer<Attempt> gate) {
        var probe = new Attempt(entries.beginWrite(), FIRST_WAIT);
        try {
            gate.accept(probe);
            return true;
        } catch (RuntimeException e) {
            if (isRefusal(e)) {
                return false;
            }
            throw e;
        } finally {
            Entries.abandon(probe.transaction);
        }
    }

    private static boolean isRefusal(RuntimeException e) {
        return isTimeout(e) || Failures.isLockConflict(e);
    }

    private static boolean isTimeout(RuntimeException e) {
        return e instanceof CompletionException && e.getCause() instanceof TimeoutException;
    }
}
