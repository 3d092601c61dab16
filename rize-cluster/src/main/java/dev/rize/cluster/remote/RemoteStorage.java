package dev.rize.cluster.remote;

import dev.rize.cluster.remote.RemoteTransaction.Mode;
import dev.rize.error.RizeException;
import dev.rize.error.StorageException;
import dev.rize.spi.Backend;
import dev.rize.spi.Cursor;
import dev.rize.spi.Problem;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.spi.Transaction;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** A {@link SharedStorage} on a {@link Server}. */
public final class RemoteStorage implements SharedStorage {
    private final Server server;
    private final boolean readOnly;
    private final Receipts receipts;
    private final Scratch.Pool scratches = new Scratch.Pool();

    /** The version at which each space was found to be large. */
    private final Map<Integer, Long> large = new ConcurrentHashMap<>();

    private volatile long lastVersion;
    private volatile boolean closed;

    private RemoteStorage(Server server, Backend.Options options) {
        this.server = server;
        this.readOnly = options.readOnly();
        this.receipts = new Receipts(server, options.lockTimeout());
    }

    /** Takes over the server, also if it throws. */
    public static SharedStorage open(Server server, Backend.Options options) {
        var storage = new RemoteStorage(server, options);
        try {
            storage.snapshot().close();
            return storage;
        } catch (RuntimeException | Error e) {
            server.close();
            throw e;
        }
    }

    @Override
    public String name() {
        return server.name();
    }

    @Override
    public Snapshot snapshot() {
        checkOpen();
        return exact(server.reader());
    }

    @Override
    public Snapshot presumedSnapshot() {
        checkOpen();
        return presumed(server.reader());
    }

    @Override
    public Transaction begin() {
        checkWritable();
        return new RemoteTransaction(this, exact(server.writer()), Mode.EXACT, scratches);
    }

    @Override
    public Transaction presumedTransaction() {
        checkWritable();
        return new RemoteTransaction(this, presumed(server.writer()), Mode.PRESUMED, scratches);
    }

    @Override
    public Transaction beginExclusive() {
        checkWritable();
        return new RemoteTransaction(this, exact(server.exclusive()), Mode.EXCLUSIVE, scratches);
    }

    @Override
    public boolean load(Spaces source, List<Integer> spaces, Runnable eachEntry) {
        checkWritable();
        try (Session session = server.exclusive()) {
            if (session.count(Keys.FIRST, Keys.PAST_DATA, 1) > 0) {
                return false;
            }
            Iterable<Change> entries = () -> Walk.join(spaces, space -> {
                Cursor entry = source.scan(space, Change.NONE, null);
                return new Walk<Change>(() -> {
                    eachEntry.run();
                    return entry.next() ? Change.put(Keys.flat(space, entry.key()), entry.value()) : null;
                });
            });
            commit(session, new Changes(null, List.of(), List.of(), entries, List.of()), true);
            return true;
        }
    }

    @Override
    public long bytesOf(int space) {
        checkOpen();
        try (Session session = server.reader()) {
            return session.bytes(Keys.start(space), Keys.start(space + 1));
        }
    }

    @Override
    public String remedyFor(FileFeature feature) {
        return server.remedyFor(feature);
    }

    @Override
    public boolean isHeldExclusively() {
        checkOpen();
        return server.isHeldExclusively();
    }

    @Override
    public boolean awaitDurable() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return readOnly;
    }

    /** The pages are the server's to check. */
    @Override
    public List<Problem> verify() {
        checkOpen();
        return List.of();
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try (server) {
                receipts.sweep();
            }
        }
    }

    /** A commit that checks what it read is as good on a new connection, so it is sent again if it is known to have been lost. */
    void commit(Session session, Changes changes, boolean changesSchema) {
        long version = changesSchema ? new SecureRandom().nextLong() | 1 : 0;
        Changes all = changesSchema ? changes.with(Change.put(Keys.VERSION, Versions.encode(version))) : changes;
        boolean stored = receipts.commit(session, all);
        if (!stored && changes.version() != null) {
            try (Session again = server.writer()) {
                stored = receipts.commit(again, all);
            }
        }
        if (!stored) {
            throw new StorageException(
                    "The connection to " + name() + " was lost during a commit, and nothing of it was stored."
                            + " Repeat the work; the next use connects again.");
        }
        if (changesSchema) {
            saw(version);
        }
    }

    void saw(long version) {
        lastVersion = version;
    }

    int lookUpsPerPage() {
        return server.lookUpsPerPage();
    }

    boolean isLarge(int space, long version) {
        return Objects.equals(large.get(space), version);
    }

    void noteLarge(int space, long version) {
        large.put(space, version);
    }

    void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The database " + name() + " is closed. Open it again to use it.");
        }
    }

    private void checkWritable() {
        checkOpen();
        if (readOnly) {
            throw new RizeException("Cannot write to " + name()
                    + ": it was opened read-only. Open it without readOnly() to change it.");
        }
    }

    private RemoteSnapshot exact(Session session) {
        return new RemoteSnapshot(this, Fetcher.exact(this, session));
    }

    private RemoteSnapshot presumed(Session session) {
        return new RemoteSnapshot(this, new Fetcher(this, session, lastVersion));
    }
}
