package dev.rize.cluster.ignite;

import dev.rize.cluster.remote.Change;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets the threads of one process that write the same key commit one after another. Ignite keeps no queue for a lock, so many who ask
 * for one at once can hold each other up for minutes. Thread-safe.
 */
final class Turns {
    private final Set<ByteBuffer> taken = new HashSet<>();

    void take(List<Change> changes, Runnable commit) {
        List<ByteBuffer> keys = changes.stream()
                .filter(change -> change.action() != Change.Action.KEEP)
                .map(change -> ByteBuffer.wrap(change.key()))
                .toList();
        acquire(keys);
        try {
            commit.run();
        } finally {
            release(keys);
        }
    }

    /** The wait ends when the other commit does, which has a time-out. It ignores and keeps an interrupt. */
    private synchronized void acquire(List<ByteBuffer> keys) {
        boolean interrupted = false;
        while (keys.stream().anyMatch(taken::contains)) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        taken.addAll(keys);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void release(List<ByteBuffer> keys) {
        keys.forEach(taken::remove);
        notifyAll();
    }
}
