package dev.rize.storage;

import dev.rize.error.CorruptionException;
import dev.rize.error.RizeException;
import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.io.Medium;
import dev.rize.io.ShadowMedium;
import dev.rize.spi.Cursor;
import dev.rize.spi.Problem;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.storage.page.Keyring;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.Secret;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Storage} in one crash-safe file: any number of readers, and one writer at a time.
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
    private final EngineOptions options;
    private final @Nullable SyncTimer timer;
    private volatile @Nullable WriteTransaction writer;

    private Engine(Store store, EngineOptions options) {
        this.store = store;
        this.committer = new Committer(store, options.logBytes());
        this.lock = new WriteLock(store.file().name(), options.lockTimeout());
        this.options = options;
        this.timer = options.isRelaxed() ? new SyncTimer(store.log(), options.syncInterval()) : null;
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
        return open(medium, name, options, null, null);
    }

    /** The same, for a file that the secret encrypts, or a plain one without it. */
    public static Engine open(Medium medium, String name, EngineOptions options, @Nullable Secret secret) {
        return open(medium, name, options, secret, null);
    }

    static Engine open(
            Medium medium, String name, EngineOptions options, @Nullable Secret secret, @Nullable Keyring inherited) {
        try {
            var file = new PageFile(options.readOnly() ? new ShadowMedium(medium) : medium, name);
            Store store = Store.open(file, HeaderSlots.open(file, secret, inherited), options);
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
        checkWritable();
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

    /** Makes a new database in a medium, encrypted as this one is. */
    public Engine createLike(Medium medium, String name, EngineOptions copyOptions) {
        return open(medium, name, copyOptions, null, store.slots().keyring());
    }

    /** Commits one snapshot's entries to another storage, in order. Writers go on meanwhile. */
    public void copyTo(Storage target) {
        lifetime.check();
        try (PinnedSnapshot source = store.snapshot(lifetime);
                Transaction copy = target.beginExclusive()) {
            for (int space = source.roots().next(0);
                    space >= 0;
                    space = source.roots().next(space + 1)) {
                for (Cursor entry = source.scan(space, new byte[0], null); entry.next(); ) {
                    copy.put(space, entry.key(), entry.value());
                }
            }
            copy.commit();
        }
    }

    /** Shrinks the file to near what the latest commit and the open snapshots need. */
    public void compact() {
        exclusively(new Compaction(store)::run);
    }

    /** Seals the data key under another secret, in one header switch. */
    public void changeSecret(Secret secret) {
        HeaderSlots slots = store.slots();
        if (!slots.keyring().isEncrypted()) {
            throw new RizeException(
                    "Cannot change the password of " + name()
                            + ": it is not encrypted. Make an encrypted copy with backup(Rize.builder().file(...).password(...)).");
        }
        Keyring next = slots.keyring().under(secret);
        exclusively(() -> SecretChange.run(store, next));
    }

    /** Measures the file, which reads every node of its trees. */
    public Usage usage() {
        lifetime.check();
        try (PinnedSnapshot snapshot = store.snapshot(lifetime)) {
            long log = (long) store.checkpointer().log().blocks() * Page.SIZE;
            return new Usage(
                    store.file().bytes(),
                    log,
                    snapshot.sizes(),
                    store.cache().hits(),
                    store.cache().misses());
        }
    }

    private void exclusively(Runnable work) {
        checkWritable();
        lock.acquire(true);
        try {
            lifetime.check();
            store.file().checkWritable();
            work.run();
        } finally {
            lock.release();
        }
    }

    private void checkWritable() {
        lifetime.check();
        if (options.readOnly()) {
            throw new RizeException("Cannot write to " + name()
                    + ": it was opened read-only. Open it without readOnly() to change it.");
        }
    }

    boolean isRelaxed() {
        return timer != null;
    }

    @Override
    public boolean awaitDurable() {
        if (timer == null) {
            return true;
        }
        store.log().flush();
        return !store.file().refusesWrites();
    }

    @Override
    public boolean isReadOnly() {
        return options.readOnly();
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
    public List<Problem> verify() {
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
            if (timer != null) {
                timer.stop();
            }
            if (!options.readOnly()) {
                Shutdown.run(store);
            }
        } catch (StorageException | CorruptionException e) {
            // Every commit is durable already. The file is left as after a crash, and the next open tidies it.
        } finally {
            lock.release();
            store.cache().clear();
            store.file().close();
        }
        if (timer != null && store.history().hasLostCommits()) {
            throw new UnknownOutcomeException("The last commits to " + name()
                    + " could not be synced, and may be lost. Reopen the database to see which are there.");
        }
    }

    private String closedMessage() {
        return "The database " + name() + " is closed. Open it again to use it.";
    }
}
