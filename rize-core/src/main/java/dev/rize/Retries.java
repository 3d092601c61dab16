package dev.rize;

import dev.rize.error.ConflictException;
import dev.rize.table.Backoff;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Repeats transactions that conflict. Those that have lost take turns, and new ones queue behind them, so that none
 * loses for ever on a busy row.
 */
final class Retries {
    private static final int ATTEMPTS = 20;

    /** The turn only makes things fair, so nobody waits long for work that may be waiting for them. */
    private static final long PATIENCE_MILLIS = 2000;

    private final ReentrantLock turn = new ReentrantLock(true);
    private final boolean shared;

    /** If other processes share the database they take no turns, so a loser also waits a little. */
    Retries(boolean shared) {
        this.shared = shared;
    }

    <R extends @Nullable Object> R call(Database database, Function<? super TransactionGroup, ? extends R> work) {
        if (turn.isLocked() && takeTurn()) {
            turn.unlock();
        }
        boolean holding = false;
        try {
            for (int attempt = 1; ; attempt++) {
                try (TransactionGroup group = database.createTransactionGroup()) {
                    R result = work.apply(group);
                    group.commit();
                    return result;
                } catch (ConflictException e) {
                    if (attempt == ATTEMPTS) {
                        throw new ConflictException(
                                "The transaction conflicted " + ATTEMPTS
                                        + " times in a row. Load what it changes inside"
                                        + " the transaction, or use createExclusiveGroup(). The last time: "
                                        + e.getMessage(),
                                e);
                    }
                }
                holding = holding || takeTurn();
                Backoff.pause(shared ? attempt : 0);
            }
        } finally {
            if (holding) {
                turn.unlock();
            }
        }
    }

    private boolean takeTurn() {
        try {
            return turn.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
