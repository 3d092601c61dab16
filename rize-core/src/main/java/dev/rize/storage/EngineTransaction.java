package dev.rize.storage;

import dev.rize.error.LimitException;
import dev.rize.error.RizeException;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.storage.log.Redo;
import dev.rize.storage.tree.Ref;
import dev.rize.storage.tree.TreeEditor;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** The holder of the write lock: its own roots, the nodes that it made and retired, and its changes for the log. */
final class EngineTransaction extends Trees implements Transaction, Redo.Target {
    private final Engine engine;
    private final State base;
    private final long baseTicket;
    private final Workspace nodes;
    private final TreeEditor editor;
    private final Redo redo;
    private @Nullable NavigableSet<Long> snapshots;
    private @Nullable Savepoint savepoint;
    private volatile boolean ended;

    @SuppressWarnings("ArrayRecordComponent")
    private record Savepoint(@Nullable Ref[] roots, long redoSize, long deletes) {}

    EngineTransaction(Engine engine, State base, long baseTicket) {
        super(engine.cache, base.roots().clone());
        this.engine = engine;
        this.base = base;
        this.baseTicket = baseTicket;
        this.nodes = new Workspace(engine.checkpoints, engine.cache, base.tick());
        this.editor = new TreeEditor(engine.cache, nodes);
        this.redo = new Redo(engine.options.maxRedoBytes());
    }

    @Override
    public long version() {
        return base.tick();
    }

    @Override
    public void put(int space, byte[] key, byte[] value) {
        if (key.length > Storage.MAX_KEY_BYTES) {
            throw new LimitException(
                    "A key of " + key.length + " bytes is longer than the " + Storage.MAX_KEY_BYTES + " allowed.");
        }
        setRoot(space, editor.put(root(space), key, value));
        redo.add(space, key, value);
        spillIfHeavy();
    }

    @Override
    public void delete(int space, byte[] key) {
        Ref root = root(space);
        if (root != null && scan(space, key, Arrays.copyOf(key, key.length + 1)).next()) {
            setRoot(space, editor.delete(root, key));
            redo.add(space, key, null);
            spillIfHeavy();
        }
    }

    @Override
    public Snapshot snapshot() {
        checkReadable();
        snapshots = snapshots == null ? new ConcurrentSkipListSet<>() : snapshots;
        return new Frozen(nodes.freeze(), snapshots);
    }

    @Override
    public void savepoint() {
        checkReadable();
        savepoint = new Savepoint(roots.clone(), redo.size(), redo.deletes());
        nodes.savepoint(openSnapshots());
    }

    @Override
    public void rollbackToSavepoint() {
        if (savepoint != null && !ended) {
            roots = savepoint.roots.clone();
            redo.truncate(savepoint.redoSize, savepoint.deletes);
            long tick = nodes.rollbackToSavepoint();
            if (snapshots != null) {
                snapshots.tailSet(tick, false).clear();
            }
        }
    }

    @Override
    public void commit() {
        checkReadable();
        long ticket = baseTicket;
        try {
            if (redo.size() > 0) {
                ticket = engine.commit(new State(nodes.tick(), roots), redo, nodes);
            }
        } finally {
            end();
        }
        engine.log.await(ticket);
    }

    @Override
    public void close() {
        if (!ended) {
            end();
            if (!engine.file.hasFailed()) {
                engine.log.await(baseTicket);
            }
        }
    }

    /** Ends the replay of a log, whose changes are durable already. */
    State recovered() {
        nodes.commit(nodes.tick());
        return new State(nodes.tick(), roots);
    }

    @Override
    public void checkReadable() {
        engine.file.checkOpen();
        if (ended) {
            throw new RizeException("The transaction has ended. Finish its streams before commit or rollback.");
        }
    }

    private void end() {
        ended = true;
        try {
            nodes.discard();
        } finally {
            engine.lock.release();
        }
    }

    private void setRoot(int space, @Nullable Ref root) {
        if (space >= roots.length) {
            roots = Arrays.copyOf(roots, space + 1);
        }
        if (roots[space] != root) {
            roots[space] = root;
        }
    }

    private void spillIfHeavy() {
        if (nodes.weight() > engine.spillWeight) {
            nodes.spill(roots, openSnapshots());
        }
    }

    private NavigableSet<Long> openSnapshots() {
        return snapshots == null ? new TreeSet<>() : new TreeSet<>(snapshots);
    }

    /** The transaction's state at one tick. */
    private final class Frozen extends Trees implements Snapshot {
        private final long tick;
        private final NavigableSet<Long> open;

        Frozen(long tick, NavigableSet<Long> open) {
            super(engine.cache, EngineTransaction.this.roots.clone());
            this.tick = tick;
            this.open = open;
            open.add(tick);
        }

        @Override
        public long version() {
            return base.tick();
        }

        @Override
        public void checkReadable() {
            EngineTransaction.this.checkReadable();
            if (!open.contains(tick)) {
                throw new RizeException("This stream or snapshot is closed. Run the query again.");
            }
        }

        @Override
        public void close() {
            open.remove(tick);
        }
    }
}
