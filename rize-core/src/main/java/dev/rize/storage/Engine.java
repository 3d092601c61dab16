package dev.rize.storage;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.io.Medium;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.storage.page.PageFile;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Storage} in one crash-safe file: any number of readers, one writer at a time, and no thread of its own.
 *
 * <pre>{@code
 * try (Engine engine = Engine.open(DiskMedium.open(path), path.toString(), EngineOptions.defaults());
 *         Transaction transaction = engine.begin()) {
 *     transaction.put(1, key, value);
 *     transaction.commit();
 * }
 * }</pre>
 */
public final class Engine implements Storage {
    private final Store store;
    private final Committer committer;
    private final WriteLock lock;
    private final Lifetime lifetime = new Lifetime();
    private volatile @Nullable WriteTransaction writer;

    private Engine(Store store, EngineOptions options) {
        this.store = store;
        this.committer = new Committer(store, options.logBytes());
        this.lock = new WriteLock(store.file().name(), options.lockTimeout());
    }

    /**
     * Opens the database in a medium, recovering it if it was not closed, or creates one if the medium is empty. The
     * engine owns the medium from here on, and closes it if opening fails.
     *
     * @param name names the medium in messages
     * @throws CorruptionException if the medium is damaged, truncated or not a Rize database
     * @throws dev.rize.error.UnsupportedFormatException if a newer version of Rize wrote it
     */
    public static Engine open(Medium medium, String name, EngineOptions options) {
        try {
            Store store = Store.open(new PageFile(medium, name), options);
            if (store.slots().current().hasLog() || !store.slots().isMirrored()) {
                Recovery.run(store);
            }
            return new Engine(store, options);
        } catch (RuntimeException | Error e) {
            try {
                medium.close();
            } catch (IOException | RuntimeException closing) {
                e.addSuppressed(closing);
            }
            throw e;
        }
    }

    @Override
    public String name() {
        return store.file().name();
    }

    @Override
    public Snapshot snapshot() {
        lifetime.check();
        return store.snapshot(lifetime);
    }

    @Override
    public Transaction begin() {
        return start(false);
    }

    @Override
    public Transaction beginExclusive() {
        return start(true);
    }

    private Transaction start(boolean exclusive) {
        lifetime.check();
        lock.acquire(exclusive);
        WriteTransaction transaction;
        try {
            lifetime.check();
            transaction = new WriteTransaction(this, store, committer);
        } catch (RuntimeException | Error e) {
            lock.release();
            throw e;
        }
        writer = transaction;
        // A close that started before the writer was set has not seen it.
        if (lifetime.hasEnded()) {
            transaction.abort(closedMessage());
            lifetime.check();
        }
        return transaction;
    }

    void endTransaction() {
        writer = null;
        lock.release();
    }

    @Override
    public boolean isHeldExclusively() {
        return lock.isHeldExclusively();
    }

    @Override
    public List<String> verify() {
        lifetime.check();
        try {
            return new Verifier(store, lock, lifetime).run();
        } finally {
            // What was found while the engine closed says nothing about the file.
            lifetime.check();
        }
    }

    @Override
    public synchronized void close() {
        if (lifetime.hasEnded()) {
            return;
        }
        lifetime.end(closedMessage());
        WriteTransaction open = writer;
        if (open != null) {
            open.abort(closedMessage());
        }
        lock.tryAcquire(false, Long.MAX_VALUE);
        try {
            Shutdown.run(store);
        } catch (StorageException | CorruptionException e) {
            // Every commit is durable already. The file is left as after a crash, and the next open tidies it.
        } finally {
            lock.release();
            store.cache().clear();
            store.file().close();
        }
    }

    private String closedMessage() {
        return "The database " + name() + " is closed. Open it again to use it.";
    }
}
