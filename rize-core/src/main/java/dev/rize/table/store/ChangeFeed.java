package dev.rize.table.store;

import dev.rize.error.RizeException;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Hands the changes of each commit to the subscriptions, in commit order. A commit takes its place in line under the
 * write lock and learns its outcome outside it, so the line moves only past commits whose outcome is known. Thread-safe.
 */
public final class ChangeFeed {
    private final Storage storage;
    private final Store tables;
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
    private final Deque<Pending> line = new ArrayDeque<>();
    private boolean closed;

    private static final class Pending {
        final ChangeLog changes;
        boolean decided;
        boolean committed;

        Pending(ChangeLog changes) {
            this.changes = changes;
        }
    }

    ChangeFeed(Storage storage, Store tables) {
        this.tables = tables;
        this.storage = storage;
    }

    /** Starts a subscription, which is given nothing until it asks. */
    public synchronized Subscription subscribe(Subscription.Receiver receiver) {
        var subscription = new Subscription(receiver, storage, subscriptions::remove);
        if (closed) {
            subscription.end();
        } else {
            subscriptions.add(subscription);
        }
        return subscription;
    }

    /** Ends each subscription, once it has been given what is waiting for it. */
    public synchronized void close() {
        closed = true;
        release();
    }

    /** A log for a transaction that starts now, or null if nobody listens. */
    @Nullable
    ChangeLog newLog() {
        return subscriptions.isEmpty() ? null : new ChangeLog(true);
    }

    /** The same, or if nobody listens a log of the names of tables, as somebody may by the time of the commit. */
    ChangeLog newLogOrNames() {
        return new ChangeLog(!subscriptions.isEmpty());
    }

    /** Commits a transaction, which still holds the write lock. */
    void commit(Transaction transaction, @Nullable ChangeLog changes) {
        if (changes == null || changes.isEmpty()) {
            transaction.commit();
            if (changes == null && !subscriptions.isEmpty()) {
                tellLateSubscribers();
            }
            return;
        }
        var pending = new Pending(changes);
        synchronized (this) {
            line.add(pending);
        }
        boolean committed = false;
        try {
            transaction.commit();
            committed = true;
        } finally {
            decide(pending, committed);
        }
    }

    /** Whoever subscribed during a commit that kept no log may have read the state before it, and has to read again. */
    private void tellLateSubscribers() {
        var pending = new Pending(new ChangeLog(false));
        try (View view = tables.read()) {
            view.catalog().tables().forEach(table -> pending.changes.addWhole(table.name()));
        } catch (RizeException e) {
            return; // closed since, so there is nothing to read again
        }
        synchronized (this) {
            line.add(pending);
            decide(pending, true);
        }
    }

    private synchronized void decide(Pending pending, boolean committed) {
        pending.decided = true;
        pending.committed = committed;
        release();
    }

    private void release() {
        while (!line.isEmpty() && line.getFirst().decided) {
            Pending next = line.removeFirst();
            if (next.committed) {
                subscriptions.forEach(subscription -> subscription.offer(next.changes));
            }
        }
        if (closed && line.isEmpty()) {
            for (Subscription subscription : subscriptions) {
                subscription.end();
            }
        }
    }
}
