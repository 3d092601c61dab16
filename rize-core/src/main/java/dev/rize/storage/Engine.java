package dev.rize.storage;

import static dev.rize.storage.file.PageFile.PAGE;

import dev.rize.error.StorageException;
import dev.rize.io.Medium;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.storage.file.Header;
import dev.rize.storage.file.HeaderSlots;
import dev.rize.storage.file.PageFile;
import dev.rize.storage.log.LogReader;
import dev.rize.storage.log.Redo;
import dev.rize.storage.log.RedoLog;
import dev.rize.storage.tree.NodeCache;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The storage in one file. A small commit goes to the log and leaves its nodes in memory; a checkpoint writes those
 * nodes, or commits a large transaction, and starts an empty log.
 */
public final class Engine implements Storage {
    private static final int FIRST_LOG_PAGES = 16;

    /** Kept free beyond what a checkpoint needs, so that rows can be deleted from a full disk. */
    private static final int SPARE_PAGES = 24;

    final PageFile file;
    final EngineOptions options;
    final NodeCache cache;
    final Checkpoints checkpoints;
    final RedoLog<State> log;
    final WriteLock lock;
    final Readers readers = new Readers();

    /** The weight past which a transaction spills. Recovery never does, as opening writes nothing. */
    long spillWeight = Long.MAX_VALUE;

    /** Held while the header and the log change, so that a check sees them agree. */
    private final Object checkpointing = new Object();

    private final AtomicBoolean closing = new AtomicBoolean();

    // The last commit, durable or not. Guarded by the write lock.
    private State head;
    private long headTicket;

    private Engine(PageFile file, EngineOptions options) {
        this.file = file;
        this.options = options;
        HeaderSlots headers = HeaderSlots.open(file);
        Header header = headers.current();
        Directory directory = Directory.read(file, header.directory());
        cache = new NodeCache(file, options.cacheBytes() - options.unwrittenBytes());
        checkpoints = new Checkpoints(file, headers, cache, directory.free());
        lock = new WriteLock(file.name(), options.lockTimeout());
        head = new State(header.tick(), directory.roots());
        if (header.logPages() > 0) {
            var replay = new EngineTransaction(this, head, 0);
            new LogReader(file, header).replay(replay);
            head = replay.recovered();
            file.sync(); // a killed process may have left commits that were written but not yet durable
        }
        log = new RedoLog<>(file, head);
        spillWeight = options.unwrittenBytes();
    }

    /** Opens the database in a medium, recovering it if need be. The medium is closed with it, or if this throws. */
    public static Engine open(Medium medium, String name, EngineOptions options) {
        var file = new PageFile(medium, name);
        try {
            return new Engine(file, options);
        } catch (RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public Snapshot snapshot() {
        file.checkOpen();
        while (true) {
            State state = log.visible();
            var snapshot = new EngineSnapshot(this, state);
            // Had a newer state appeared first, a checkpoint might have freed this one's pages without seeing the pin.
            if (log.visible().tick() == state.tick()) {
                return snapshot;
            }
            snapshot.close();
        }
    }

    @Override
    public Transaction begin() {
        return begin(false);
    }

    @Override
    public Transaction beginExclusive() {
        return begin(true);
    }

    @Override
    public boolean isHeldExclusively() {
        return lock.isExclusive();
    }

    @Override
    public List<String> verify() {
        var check = new FileCheck(file, cache);
        Snapshot checkpoint;
        synchronized (checkpointing) {
            Header header = checkpoints.header();
            checkpoint = new EngineSnapshot(this, new State(header.tick(), check.start(header, log.durableBatches())));
        }
        try (checkpoint;
                var latest = (EngineSnapshot) snapshot()) {
            return check.finish(latest.roots);
        }
    }

    @Override
    public void close() {
        if (closing.getAndSet(true)) {
            return;
        }
        boolean locked = false;
        while (!locked && !lock.isExclusive()) {
            locked = lock.tryAcquire(Duration.ofMillis(20));
        }
        try {
            if (locked && !file.hasFailed() && checkpoints.header().logPages() > 0) {
                checkpoint(0);
                file.resize(checkpoints.header().pages());
            }
        } catch (StorageException e) {
            // Every commit is in the log, and the next open replays it.
        } finally {
            try {
                file.close();
            } finally {
                if (locked) {
                    lock.release();
                }
            }
        }
    }

    /** Commits the state of the lock's holder, and returns the ticket of the log to wait for. */
    long commit(State state, Redo redo, Workspace nodes) {
        file.checkWritable();
        if (redo.isWhole() && !nodes.hasSpilled() && makeRoom(redo, nodes.weight())) {
            headTicket = log.append(redo, state);
            nodes.commit(state.tick());
            head = state;
            return headTicket;
        }
        log.await(headTicket);
        synchronized (checkpointing) {
            int logPages = checkpoints.header().logPages();
            Header header =
                    checkpoints.write(state, nodes, nodes.leftBehind(), logPages > 0 ? logPages : firstLogPages());
            nodes.commit(state.tick());
            head = state;
            restart(header);
        }
        return headTicket;
    }

    private Transaction begin(boolean exclusive) {
        file.checkWritable();
        lock.acquire(exclusive);
        try {
            file.checkWritable();
            return new EngineTransaction(this, head, headTicket);
        } catch (RuntimeException | Error e) {
            lock.release();
            throw e;
        }
    }

    /**
     * Prepares for a commit through the log, and says whether it can go that way. The pages that its nodes will need are
     * secured now, so a full disk fails this commit and not the checkpoint that later ones depend on.
     */
    private boolean makeRoom(Redo redo, long weight) {
        if (!log.fits(redo)) {
            // The log starts small, and grows each time that it fills.
            long wanted = Math.max(4L * checkpoints.header().logPages(), 4L * PageFile.pagesFor(redo.size()));
            checkpoint((int) Math.min(options.logBytes() / PAGE, Math.max(firstLogPages(), wanted)));
        } else if (checkpoints.unwrittenWeight() > options.unwrittenBytes()) {
            checkpoint(checkpoints.header().logPages());
        }
        if (!log.fits(redo)) {
            return false;
        }
        try {
            checkpoints.space.reserve(pagesNeeded(weight) + SPARE_PAGES);
        } catch (StorageException diskFull) {
            checkpoint(checkpoints.header().logPages()); // which frees what earlier commits replaced
            boolean frees = redo.deletes() > 0 && redo.size() < PAGE;
            if (!frees) {
                checkpoints.space.reserve(pagesNeeded(weight) + SPARE_PAGES);
            }
            return checkpoints.space.free().pages() >= pagesNeeded(weight);
        }
        return true;
    }

    private long pagesNeeded(long weight) {
        return (checkpoints.unwrittenWeight() + weight) / PAGE
                + checkpoints.header().directory().pages()
                + 1;
    }

    private int firstLogPages() {
        return (int) Math.min(FIRST_LOG_PAGES, options.logBytes() / PAGE);
    }

    private void checkpoint(int logPages) {
        log.await(headTicket);
        synchronized (checkpointing) {
            restart(checkpoints.write(head, checkpoints, List.of(), logPages));
        }
    }

    private void restart(Header header) {
        log.restart(header, head);
        checkpoints.reclaim(readers.ticks());
    }
}
