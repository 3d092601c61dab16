package dev.rize.storage;

import dev.rize.error.LimitException;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.storage.log.Batch;
import dev.rize.storage.log.Redo;
import dev.rize.storage.space.Pin;
import dev.rize.storage.tree.Forest;
import dev.rize.storage.tree.Roots;
import dev.rize.storage.tree.TreeView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The holder of the write lock. Its changing methods are synchronized so that closing the engine can roll it back from
 * another thread.
 */
final class WriteTransaction extends TreeView implements Transaction {
    private record Savepoint(Roots roots, int unwrittenNodes, int redoMark, boolean deletes) {}

    private final Store store;
    private final Committer committer;
    private final Engine engine;
    private final Revision revision;
    private final Forest forest;
    private final Redo redo;
    private final Lifetime lifetime = new Lifetime();

    private Savepoint savepoint;
    private boolean deletes;
    private boolean written;

    /** Set while a write is under way, and so left set by one that throws. */
    private boolean torn;

    /** Shared by the snapshots taken since the last change. If all are closed by the next, it costs no copying. */
    private @Nullable Pin snapshots;

    WriteTransaction(Engine engine, Store store, Committer committer) {
        super(store.cache());
        this.engine = engine;
        this.store = store;
        this.committer = committer;
        this.revision = committer.begin();
        this.forest = revision.forest;
        this.redo = committer.redo();
        this.savepoint = mark();
    }

    @Override
    public long version() {
        return revision.base.version();
    }

    @Override
    protected Roots roots() {
        return forest.roots();
    }

    @Override
    protected void checkOpen() {
        lifetime.check();
        if (torn) {
            throw new IllegalStateException(
                    "A write of this transaction failed half-way. Roll back to the savepoint, or close it.");
        }
    }

    @Override
    public byte @Nullable [] get(int space, byte[] key) {
        checkOpen();
        return forest.get(space, key);
    }

    @Override
    public synchronized void put(int space, byte[] key, byte[] value) {
        if (key.length > Storage.MAX_KEY_BYTES) {
            throw new LimitException("A key of " + key.length + " bytes exceeds the limit of " + Storage.MAX_KEY_BYTES
                    + ". Use a shorter key.");
        }
        if (!Roots.isSpace(space)) {
            throw new LimitException("There is no space " + space + ": a database has " + Roots.MAX_SPACES
                    + " tables and indexes at most. Use fewer.");
        }
        startWrite();
        forest.put(space, key, value);
        redo.put(space, key, value);
        finishWrite();
    }

    @Override
    public synchronized void putAll(int space, List<byte[]> keys, List<byte[]> values) {
        for (int next = 0; next < keys.size(); ) {
            put(space, keys.get(next), values.get(next));
            next++;
            startWrite();
            int end = forest.append(space, keys, values, next);
            redo.putAll(space, keys.subList(next, end), values.subList(next, end));
            next = end;
            finishWrite();
        }
    }

    @Override
    public synchronized void delete(int space, byte[] key) {
        startWrite();
        if (forest.delete(space, key)) {
            redo.delete(space, key);
            deletes = true;
        }
        finishWrite();
    }

    @Override
    public synchronized void clear(int space) {
        startWrite();
        forest.clear(space);
        redo.abandon();
        deletes = true;
        finishWrite();
    }

    private void startWrite() {
        checkOpen();
        if (!written) {
            store.slots().mirror();
            written = true;
        }
        preserveSnapshots();
        endCursors();
        torn = true;
    }

    private void finishWrite() {
        revision.spillIfLarge();
        torn = false;
    }

    @Override
    public synchronized Snapshot snapshot() {
        checkOpen();
        if (snapshots == null) {
            snapshots = Pin.local(revision.ledger.epoch());
        }
        return new PinnedSnapshot(store.cache(), forest.roots(), version(), snapshots, lifetime);
    }

    private void preserveSnapshots() {
        if (snapshots != null) {
            revision.ledger.preserveFor(snapshots);
            snapshots = null;
        }
    }

    @Override
    public synchronized void savepoint() {
        checkOpen();
        preserveSnapshots();
        revision.ledger.savepoint();
        savepoint = mark();
    }

    private Savepoint mark() {
        return new Savepoint(forest.roots(), forest.unwrittenNodes(), redo.length(), deletes);
    }

    @Override
    public synchronized void rollbackToSavepoint() {
        lifetime.check();
        preserveSnapshots();
        endCursors();
        revision.ledger.rollbackToSavepoint();
        forest.reset(savepoint.roots, savepoint.unwrittenNodes);
        redo.rewind(savepoint.redoMark);
        deletes = savepoint.deletes;
        torn = false;
    }

    @Override
    public void commit() {
        Batch batch = handOver();
        if (batch != null && !engine.isRelaxed()) {
            store.log().await(batch);
        }
    }

    /** Ends the transaction and lets the next writer in, before the sync, so that it can share the one after. */
    private synchronized @Nullable Batch handOver() {
        lifetime.check();
        boolean handedOver = false;
        try {
            checkOpen();
            lifetime.end("This transaction has ended with its commit. Begin a new one.");
            Batch batch = revision.isChanged() ? committer.commit(revision, deletes) : revision.baseBatch;
            handedOver = revision.isChanged();
            return batch;
        } finally {
            if (handedOver) {
                engine.endTransaction();
            } else {
                discard("This transaction has ended. Begin a new one.");
            }
        }
    }

    @Override
    public void close() {
        abort("This transaction was rolled back. Begin a new one.");
        if (revision.baseBatch != null && !engine.isRelaxed()) {
            store.log().awaitOutcome(revision.baseBatch);
        }
    }

    /** Rolls back, unless it has ended. Later use is told the message. */
    synchronized void abort(String message) {
        if (!lifetime.hasEnded()) {
            discard(message);
        }
    }

    private void discard(String message) {
        lifetime.end(message);
        try {
            revision.ledger.rollback();
        } finally {
            engine.endTransaction();
        }
    }
}
