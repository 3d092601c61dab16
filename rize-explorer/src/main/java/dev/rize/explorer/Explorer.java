package dev.rize.explorer;

import com.sun.net.httpserver.HttpServer;
import dev.rize.Database;
import dev.rize.explorer.web.Gate;
import dev.rize.explorer.web.Routes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Serves a page that shows an open database. It only reads, listens on the loopback address, and answers only those who know its
 * {@link #address}, which holds a random token. It is thread-safe, and keeps the JVM alive until it is closed.
 *
 * <pre>{@code
 * try (Explorer explorer = Explorer.start(db)) {
 *     System.out.println("Open " + explorer.address());
 *     runApplication();
 * }
 * }</pre>
 */
public final class Explorer implements AutoCloseable {
    private static final int SECONDS_TO_FINISH = 5;

    private final HttpServer server;
    private final ExecutorService workers = Executors.newCachedThreadPool(Explorer::newWorker);
    private final URI address;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Explorer(Database database, HttpServer server) {
        this.server = server;
        var gate = new Gate(server.getAddress().getPort(), new Routes(database));
        address = gate.address();
        server.createContext("/", gate);
        server.setExecutor(workers);
        server.start();
    }

    /** Starts on any free port. The database stays the caller's, to be closed after the explorer. */
    public static Explorer start(Database database) {
        return start(database, 0);
    }

    /**
     * Starts on a port, or with 0 on any free one.
     *
     * @throws UncheckedIOException if it cannot listen there
     */
    public static Explorer start(Database database, int port) {
        Objects.requireNonNull(database, "database");
        if (port < 0 || port > 0xFFFF) {
            throw new IllegalArgumentException(
                    "There is no port " + port + ". Choose one up to 65535, or 0 for any free one.");
        }
        try {
            var loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            return new Explorer(database, HttpServer.create(new InetSocketAddress(loopback, port), 0));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The explorer cannot listen on port " + port + ": " + e.getMessage()
                            + ". Choose another, or 0 for any free one.",
                    e);
        }
    }

    /** What to open in a browser. Anyone on this machine who has it can read the whole database, so keep it out of shared logs. */
    public URI address() {
        return address;
    }

    /** Stops listening and breaks off downloads. It waits a few seconds for running queries, and leaves the database open. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        server.stop(0);
        // An interrupt would close a database that lives in the application's channel.
        workers.shutdown();
        try {
            workers.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread newWorker(Runnable work) {
        var thread = new Thread(work, "rize-explorer");
        thread.setDaemon(true);
        return thread;
    }
}
