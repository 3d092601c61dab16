package dev.rize.cluster.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * The connections that are between two sessions. The last of them goes only to a writer, so that groups which hold all the others of
 * a pool can still commit. Thread-safe.
 */
final class Links {
    /** An ended snapshot stays open on the server for at most twice this long. */
    private static final long SWEEP_MILLIS = 100;

    /** Where connections come from. */
    interface Source {
        Connection open() throws SQLException;
    }

    private final Source source;
    private final Duration lockTimeout;
    private final boolean pooled;
    private final Duration linger;
    private final Deque<Link> idle = new ArrayDeque<>();
    private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor(work -> {
        var thread = new Thread(work, "rize-postgres");
        thread.setDaemon(true);
        return thread;
    });
    private int opening;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // it ends with the executor
    Links(Source source, Duration lockTimeout, boolean pooled) {
        this.source = source;
        this.lockTimeout = lockTimeout;
        this.pooled = pooled;
        this.linger = pooled ? Duration.ofSeconds(1) : Duration.ofMinutes(1);
        sweeper.scheduleWithFixedDelay(this::sweep, SWEEP_MILLIS, SWEEP_MILLIS, TimeUnit.MILLISECONDS);
    }

    Link take(boolean writes) throws SQLException {
        synchronized (this) {
            if (idle.size() > (writes ? 0 : 1)) {
                return idle.pop();
            }
            opening++;
        }
        try {
            return new Link(source.open(), lockTimeout);
        } finally {
            synchronized (this) {
                opening--;
            }
        }
    }

    /** A connection goes back to its pool at once if somebody may be waiting there. */
    void giveBack(Link link) {
        link.idleSince = System.nanoTime();
        synchronized (this) {
            if (!closed && (idle.isEmpty() || opening == 0 || !pooled)) {
                idle.push(link);
                return;
            }
        }
        link.close();
    }

    /** One connection that is lost most often means all of them. */
    void dropIdle() {
        removeIf(link -> true).forEach(Link::close);
    }

    void close() {
        synchronized (this) {
            closed = true;
        }
        sweeper.shutdown();
        dropIdle();
    }

    private void sweep() {
        long now = System.nanoTime();
        removeIf(link -> idle.size() > 1 && now - link.idleSince > linger.toNanos())
                .forEach(Link::close);
        for (Link link : removeIf(link ->
                link.state != Link.State.IDLE && now - link.idleSince > TimeUnit.MILLISECONDS.toNanos(SWEEP_MILLIS))) {
            try {
                link.rollBack();
                giveBack(link);
            } catch (SQLException e) {
                link.close();
            }
        }
    }

    private synchronized List<Link> removeIf(Predicate<Link> test) {
        List<Link> removed = new ArrayList<>();
        for (Iterator<Link> oldestFirst = idle.descendingIterator(); oldestFirst.hasNext(); ) {
            Link link = oldestFirst.next();
            if (test.test(link)) {
                oldestFirst.remove();
                removed.add(link);
            }
        }
        return removed;
    }
}
