package dev.rize.cluster.ignite;

import dev.rize.cluster.remote.Keys;
import dev.rize.cluster.remote.Server;
import dev.rize.cluster.remote.ServerUrl;
import dev.rize.cluster.remote.Session;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.StorageException;
import dev.rize.spi.Backend;
import dev.rize.spi.SharedStorage.FileFeature;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.ignite.client.BasicAuthenticator;
import org.apache.ignite.client.IgniteClient;
import org.apache.ignite.client.SslConfiguration;
import org.apache.ignite.tx.Transaction;

/** One table of an Ignite cluster. */
public final class IgniteServer implements Server {
    private static final Set<String> PARAMETERS =
            Set.of("user", "password", "ssl", "trustStore", "trustStorePassword", "keyStore", "keyStorePassword");
    private static final long RECONNECT_MILLIS = 2000;
    private static final long MAX_PAUSE_MILLIS = 400;

    /** A commit holds the gate for a moment, so one who has waited this long has met an exclusive session. */
    private static final Duration MOMENT = Duration.ofSeconds(1);

    private final String name;
    private final IgniteClient client;
    private final Entries entries;
    private final Duration lockTimeout;
    private final Duration commitTimeout;

    private IgniteServer(String name, IgniteClient client, Entries entries, Duration lockTimeout) {
        this.name = name;
        this.client = client;
        this.entries = entries;
        this.lockTimeout = lockTimeout;
        this.commitTimeout = Collections.max(List.of(lockTimeout, Duration.ofSeconds(30)));
    }

    public static Server of(ServerUrl url, Backend.Options options) {
        if (!url.path().matches("[A-Za-z]\\w{0,99}")) {
            throw new IllegalArgumentException(
                    "An Ignite URL ends with the name of the database, of up to 100 letters, digits and"
                            + " underscores, as in ignite://host:10800/shop.");
        }
        IgniteClient.Builder builder = builderOf(url, url.parametersWith(options));
        String table = "rize_" + url.path();
        IgniteClient client = null;
        try {
            client = builder.build();
            if (client.tables().table(table) == null) {
                if (options.readOnly()) {
                    throw new StorageException(url
                            + " holds no Rize database. Check the name, or open it without readOnly() to create one.");
                }
                Entries.install(client, table);
            }
            return new IgniteServer(url.toString(), client, new Entries(client, table), options.lockTimeout());
        } catch (RuntimeException e) {
            if (client != null) {
                client.close();
            }
            throw Failures.of(e, url.toString());
        }
    }

    private static IgniteClient.Builder builderOf(ServerUrl url, Map<String, String> parameters) {
        if (!PARAMETERS.containsAll(parameters.keySet())) {
            throw new IllegalArgumentException(
                    "This URL has an unknown parameter. Ignite's are " + new TreeSet<>(PARAMETERS) + ".");
        }
        IgniteClient.Builder builder = IgniteClient.builder()
                .addresses(url.hosts().toArray(String[]::new))
                .backgroundReconnectInterval(RECONNECT_MILLIS);
        if (parameters.containsKey("user")) {
            builder.authenticator(BasicAuthenticator.builder()
                    .username(parameters.get("user"))
                    .password(parameters.getOrDefault("password", ""))
                    .build());
        }
        if (!parameters.getOrDefault("ssl", "false").equals("false")) {
            builder.ssl(SslConfiguration.builder()
                    .enabled(true)
                    .trustStorePath(parameters.get("trustStore"))
                    .trustStorePassword(parameters.get("trustStorePassword"))
                    .keyStorePath(parameters.get("keyStore"))
                    .keyStorePassword(parameters.get("keyStorePassword"))
                    .build());
        }
        return builder;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public IgniteSession reader() {
        return new IgniteSession(this, null);
    }

    @Override
    public Session writer() {
        return reader();
    }

    @Override
    public Session exclusive() {
        return new IgniteSession(
                this,
                locking(transaction -> awaitLock(entries.lock(transaction, List.of(Keys.GATE))), transaction -> {}));
    }

    @Override
    public boolean isHeldExclusively() {
        Transaction probe = call(entries::beginWrite);
        try {
            await(entries.get(probe, List.of(Keys.GATE)), MOMENT);
            return false;
        } catch (RuntimeException e) {
            if (e instanceof DatabaseLockedException || Failures.isLockConflict(e)) {
                return true;
            }
            throw Failures.of(e, name);
        } finally {
            abandon(probe);
        }
    }

    @Override
    public int lookUpsPerPage() {
        return 8;
    }

    @Override
    public String remedyFor(FileFeature feature) {
        return switch (feature) {
            case COMPACTION ->
                "Ignite reuses the space of old versions once they pass its low watermark, ignite.gc.lowWatermark.";
            case ENCRYPTION ->
                "Encrypt the nodes' volumes, connect with ssl=true, and manage users under ignite.security.";
            case LISTENERS -> "Have writers add to a stored queue in the same group, and poll that.";
            case RELAXED_DURABILITY -> "Turn off ignite.raft.fsync on its nodes.";
        };
    }

    @Override
    public void close() {
        client.close();
    }

    Entries entries() {
        return entries;
    }

    <R> R call(Supplier<R> request) {
        try {
            return request.get();
        } catch (RuntimeException e) {
            throw Failures.of(e, name);
        }
    }

    /**
     * Returns a read-write transaction that has passed the gate and done some work. Each time that it loses a lock, it starts
     * again. The time-out is for the gate: other locks are held only for the length of a commit.
     */
    Transaction locking(Consumer<Transaction> gate, Consumer<Transaction> work) {
        long start = System.nanoTime();
        for (long pause = 0; ; pause = Math.min(MAX_PAUSE_MILLIS, pause * 2 + 2)) {
            Transaction transaction = call(entries::beginWrite);
            // Ignite lets it wait for those who begin during the pause, as it is older than they are.
            LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(1 + TimeUnit.MILLISECONDS.toNanos(pause)));
            Duration patience = lockTimeout;
            try {
                gate.accept(transaction);
                patience = commitTimeout;
                work.accept(transaction);
                return transaction;
            } catch (RuntimeException e) {
                abandon(transaction);
                if (!Failures.isLockConflict(e)) {
                    throw Failures.of(e, name);
                }
            }
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(patience) > 0) {
                throw locked();
            }
        }
    }

    /** Waits for a request that takes locks. It has time for its own work, however short the time-out is. */
    <R> R awaitLock(CompletableFuture<R> request) {
        return await(request, commitTimeout);
    }

    private <R> R await(CompletableFuture<R> request, Duration patience) {
        try {
            return request.orTimeout(TimeUnit.MILLISECONDS.convert(patience), TimeUnit.MILLISECONDS)
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof TimeoutException ? locked() : e;
        }
    }

    /** Rolls back, unless it has ended. If that fails the node has gone, and the cluster ends the transaction. */
    static Ending abandon(Transaction transaction) {
        return transaction.rollbackAsync().exceptionally(gone -> null)::join;
    }

    /** A rollback that is under way. */
    interface Ending {
        void join();
    }

    private DatabaseLockedException locked() {
        return new DatabaseLockedException(
                "Cannot write to " + name + ": gave up waiting for an exclusive group or a schema change, in"
                        + " this process or another. The view SYSTEM.LOCKS shows who holds the lock. Commit or close that one sooner, or raise the lock time-out.");
    }
}
