package dev.rize.table.store;

import dev.rize.error.UnknownOutcomeException;
import dev.rize.spi.Storage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The commits that one receiver has yet to be given, and the thread that gives them. A receiver that falls far behind
 * gets its later commits as one summary, so it neither holds up a writer nor fills the heap. Thread-safe.
 */
public final class Subscription {
    private static final long MAX_BACKLOG_BYTES = 16 << 20;

    private static final long IDLE_SECONDS = 1;

    /** Called by one thread at a time. If it throws, its subscription ends. */
    public interface Receiver {
        void next(ChangeLog commit);

        /** The database was closed, or with a failure, could not make its commits durable. */
        void end(@Nullable RuntimeException failure);
    }

    private final Receiver receiver;
    private final Storage storage;
    private final Consumer<Subscription> unsubscribe;
    private final ExecutorService thread = newThread(Thread.currentThread().getContextClassLoader());
    private final Deque<ChangeLog> backlog = new ArrayDeque<>();
    private @Nullable ChangeLog summary;
    private @Nullable RuntimeException failure;
    private long backlogBytes;
    private long demand;
    private boolean started;
    private boolean running;
    private boolean ended;
    private boolean cancelled;

    Subscription(Receiver receiver, Storage storage, Consumer<Subscription> unsubscribe) {
        this.receiver = receiver;
        this.storage = storage;
        this.unsubscribe = unsubscribe;
    }

    /** Lets deliveries begin, now that the receiver knows its subscription. */
    public synchronized void start() {
        started = true;
        schedule();
    }

    /** Asks for so many more commits. */
    public synchronized void request(long commits) {
        demand = commits > Long.MAX_VALUE - demand ? Long.MAX_VALUE : demand + commits;
        schedule();
    }

    /** Ends it with an error, in place of what is waiting. */
    public synchronized void fail(RuntimeException cause) {
        failure = cause;
        backlog.clear();
        end();
    }

    /** Starts no further call of the receiver. */
    public synchronized void cancel() {
        cancelled = true;
        backlog.clear();
        unsubscribe.accept(this);
        thread.shutdown();
    }

    synchronized void offer(ChangeLog commit) {
        if (ended || cancelled) {
            return;
        }
        if (summary == null && backlogBytes + commit.bytes() > MAX_BACKLOG_BYTES) {
            summary = new ChangeLog(false);
            backlog.add(summary);
            backlogBytes += summary.bytes();
        }
        if (summary != null) {
            summary.addAll(commit);
        } else {
            backlog.add(commit);
            backlogBytes += commit.bytes();
        }
        schedule();
    }

    synchronized void end() {
        ended = true;
        schedule();
    }

    private void schedule() {
        if (started && !running && !cancelled && (backlog.isEmpty() ? ended : demand > 0)) {
            running = true;
            thread.execute(this::deliver);
        }
    }

    /** One daemon thread, which ends when it is idle and with its subscription. */
    private static ExecutorService newThread(@Nullable ClassLoader loader) {
        return new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            var thread = new Thread(null, work, "rize-changes", 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(loader);
            return thread;
        });
    }

    private void deliver() {
        try {
            for (ChangeLog commit = take(); commit != null; commit = take()) {
                if (!storage.awaitDurable()) {
                    fail(new UnknownOutcomeException("The last commits to " + storage.name()
                            + " could not be synced, and may be lost. Reopen the database to see which are there."));
                } else if (!isCancelled()) {
                    receiver.next(commit);
                }
                Thread.interrupted(); // a flag that one call left set is not meant for the next
            }
            finish();
        } catch (Throwable e) {
            cancel();
            System.getLogger("dev.rize")
                    .log(System.Logger.Level.WARNING, "A subscriber failed, and gets no more commits.", e);
        }
    }

    private synchronized boolean isCancelled() {
        return cancelled;
    }

    private synchronized @Nullable ChangeLog take() {
        if (demand == 0 || backlog.isEmpty()) {
            return null;
        }
        demand -= demand == Long.MAX_VALUE ? 0 : 1;
        ChangeLog commit = backlog.removeFirst();
        backlogBytes -= commit.bytes();
        summary = commit == summary ? null : summary;
        return commit;
    }

    private void finish() {
        RuntimeException cause;
        synchronized (this) {
            running = false;
            if (cancelled || !ended || !backlog.isEmpty()) {
                schedule();
                return;
            }
            cause = failure;
            cancel();
        }
        receiver.end(cause);
    }
}
