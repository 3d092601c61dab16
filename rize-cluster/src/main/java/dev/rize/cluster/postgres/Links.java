package dev.rize.cluster.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The connections that are between two sessions. Those of a pool are limited, and a group that holds one needs another to commit,
 * as a write may to reserve keys. So the last two go only to those who can finish with them. Thread-safe.
 */
final class Links {
    /** An ended snapshot stays open on the server for at most twice this long. */
    private static final long SWEEP_MILLIS = 100;

    /** Where connections come from. */
    interface Source {
        Connection open() throws SQLException;
    }

    /** What a connection is for, and how many of a pool's must be left idle after it. */
    enum Need {
        READ(2),
        WRITE(1),
        WRITE_WITHIN_WRITE(0);

        final int spares;

        Need(int spares) {
            this.spares = spares;
        }
    }

    private final Source source;
    private final Duration lockTimeout;
    private final boolean pooled;
    private final Duration linger;
    private final Deque<Link> idle = new ArrayDeque<>();
    private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor(Links::daemon);
    private final ExecutorService openers = Executors.newCachedThreadPool(Links::daemon);
    private int waiting;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // it ends with the executor
    Links(Source source, Duration lockTimeout, boolean pooled) {
        this.source = source;
        this.lockTimeout = lockTimeout;
        this.pooled = pooled;
        this.linger = pooled ? Duration.ofSeconds(1) : Duration.ofMinutes(1);
        sweeper.scheduleWithFixedDelay(this::sweep, SWEEP_MILLIS, SWEEP_MILLIS, TimeUnit.MILLISECONDS);
    }

    Link take(Need need) throws SQLException {
        synchronized (this) {
            if (idle.size() > (pooled ? need.spares : 0)) {
                return idle.pop();
            }
        }
        return pooled ? await(need) : new Link(source.open(), lockTimeout);
    }

    void giveBack(Link link) {
        link.idleSince = System.nanoTime();
        synchronized (this) {
            if (!closed) {
                idle.push(link);
                notifyAll();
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
            notifyAll();
        }
        sweeper.shutdown();
        openers.shutdownNow();
        dropIdle();
    }

    /** Waits for whichever comes first: a new connection, which another thread asks the pool for, or one that is given back. */
    private synchronized Link await(Need need) throws SQLException {
        var request = new Request();
        boolean interrupted = false;
        waiting++;
        try {
            while (idle.size() <= need.spares) {
                if (closed) {
                    throw new SQLException("The database is closed.", "08003");
                } else if (request.failure != null) {
                    throw request.failure;
                } else if (request.running == null) {
                    request.running = openers.submit(request::open);
                }
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            return idle.pop();
        } finally {
            waiting--;
            if (request.running != null) {
                request.running.cancel(true);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private final class Request {
        @Nullable
        Future<?> running;

        @Nullable
        SQLException failure;

        void open() {
            SQLException failed = null;
            try {
                giveBack(new Link(source.open(), lockTimeout));
            } catch (SQLException e) {
                failed = e;
            } catch (RuntimeException e) {
                failed = new SQLException(e.getMessage(), e);
            }
            synchronized (Links.this) {
                running = null;
                failure = failed;
                Links.this.notifyAll();
            }
        }
    }

    private void sweep() {
        long now = System.nanoTime();
        int kept = pooled ? Need.READ.spares : 1;
        removeIf(link -> idle.size() > kept && waiting == 0 && now - link.idleSince > linger.toNanos())
                .forEach(Link::close);
        long ended = now - TimeUnit.MILLISECONDS.toNanos(SWEEP_MILLIS);
        for (Link link : removeIf(link -> link.state != Link.State.IDLE && link.idleSince - ended < 0)) {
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

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "rize-postgres");
        thread.setDaemon(true);
        return thread;
    }
}
