package dev.rize.storage.log;

import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Makes commits durable in groups, and publishes the state that the last durable one left.
 *
 * <p>A commit joins the open batch under the write lock and waits outside it. The first waiter that finds the disk idle
 * writes and syncs the batch for all, while the next batch fills. There is no thread of its own, so a lone commit pays
 * for no hand-over.
 *
 * @param <S> a state of the database
 */
public final class RedoLog<S> {
    private static final long MAX_GATHER_NANOS = 200_000;

    private final PageFile file;
    private final boolean relaxed;
    private volatile S visible;
    private S durable;

    private LogArea area;
    private LogTail tail;
    private S newest;
    private @Nullable Batch open;
    private @Nullable Batch syncing;
    private boolean gathering;

    // How many commits were under way at the end of the last sync, and how long that sync took.
    private volatile int writers;
    private volatile long syncNanos;

    /** If {@code relaxed}, a commit is visible as soon as it is appended. */
    public RedoLog(PageFile file, LogArea area, LogTail tail, S state, boolean relaxed) {
        this.relaxed = relaxed;
        this.visible = state;
        this.file = file;
        this.area = area;
        this.tail = tail;
        this.durable = state;
        this.newest = state;
    }

    /** The state that readers see. */
    public S visible() {
        return visible;
    }

    /** Returns once the commits so far have an outcome. */
    public void flush() {
        Batch last;
        synchronized (this) {
            last = open != null ? open : syncing;
        }
        if (last != null) {
            awaitOutcome(last);
        }
    }

    /** The end of the durable batches. */
    public synchronized LogTail tail() {
        return tail;
    }

    /** The blocks that would be left after a commit, at worst; negative if it might not fit. */
    public synchronized int blocksLeftAfter(Redo redo) {
        int waiting = (open == null ? 0 : open.blocks()) + (syncing == null ? 0 : syncing.blocks());
        return area.blocks() - tail.block() - waiting - Batch.blocksFor(redo.length());
    }

    /** Publishes a state that is durable by other means, and continues the log from it. No batch is under way. */
    public synchronized void restart(LogArea newArea, LogTail newTail, S state) {
        area = newArea;
        tail = newTail;
        newest = state;
        durable = state;
        visible = state;
    }

    /** Adds a commit that fits, unless the batch of the commit that it stands on has failed. */
    public synchronized Batch append(Redo redo, S state, @Nullable Batch predecessor) {
        if (predecessor != null) {
            throwIfFailed(predecessor);
        }
        Batch batch = open != null ? open : new Batch(redo.length());
        batch.add(redo);
        open = batch;
        newest = state;
        if (relaxed) {
            visible = state;
        }
        return batch;
    }

    /** Returns once a batch is durable and its state published, and throws if it failed. */
    public void await(Batch batch) {
        awaitOutcome(batch);
        throwIfFailed(batch);
    }

    /** Returns once a batch has finished. An interrupt is kept for later. */
    public void awaitOutcome(Batch batch) {
        boolean interrupted = false;
        while (!batch.isFinished()) {
            if (!flushOrQueue(batch) && !batch.isFinished()) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean flushOrQueue(Batch batch) {
        S state;
        LogArea target;
        LogTail start;
        synchronized (this) {
            if (batch.isFinished()) {
                return true;
            }
            if (syncing != null || gathering) {
                batch.waiters.add(Thread.currentThread());
                return false;
            }
            gathering = true;
        }
        gather(batch);
        synchronized (this) {
            gathering = false;
            syncing = batch;
            open = null;
            state = newest;
            target = area;
            start = tail;
        }
        try {
            int blocks = batch.blocks();
            byte[] bytes = batch.seal(file, target.salt(), start);
            LogTail end = new LogTail(start.block() + blocks, Page.checksum(bytes, 0, blocks * Page.SIZE));
            target.write(file, start.block(), blocks, bytes);
            long before = System.nanoTime();
            file.sync();
            syncNanos = System.nanoTime() - before;
            wake(succeed(batch, end, state));
        } catch (StorageException e) {
            // Commits that were acknowledged and seen cannot be taken back.
            wake(fail(batch, relaxed && !file.refusesWrites() ? file.refuseWrites(e) : e));
        } catch (RuntimeException | Error e) {
            wake(fail(batch, file.refuseWrites(e)));
        }
        return true;
    }

    /**
     * Gives the writers that the last sync released a moment to come back. Otherwise they settle into two groups that take
     * turns, and each sync serves half of them. A lone writer never waits, and nobody for longer than a sync takes.
     */
    @SuppressWarnings("ThreadPriorityCheck") // a timed park oversleeps by as long as the whole wait
    private void gather(Batch batch) {
        if (batch.commits < writers && !relaxed) {
            long start = System.nanoTime();
            while (batch.commits < writers && System.nanoTime() - start < Math.min(syncNanos, MAX_GATHER_NANOS)) {
                Thread.yield();
            }
        }
    }

    private synchronized List<Thread> succeed(Batch batch, LogTail end, S state) {
        tail = end;
        durable = state;
        if (!relaxed) {
            visible = state;
        }
        return finish(batch, null);
    }

    /** The open batch stands on the failed one. It fails first, so nobody sees it outlive its base. */
    private synchronized List<Thread> fail(Batch batch, StorageException cause) {
        if (open != null) {
            open.finish(cause);
            batch.waiters.addAll(open.waiters);
            open = null;
        }
        newest = durable;
        return finish(batch, cause);
    }

    private List<Thread> finish(Batch batch, @Nullable StorageException failure) {
        batch.finish(failure);
        syncing = null;
        writers = batch.commits + (open == null ? 0 : open.commits);
        if (open != null && !open.waiters.isEmpty()) {
            // One is enough to write the next batch. Woken last, it gives the others time to join that batch.
            batch.waiters.add(open.waiters.remove(open.waiters.size() - 1));
        }
        return batch.waiters;
    }

    private static void wake(List<Thread> threads) {
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
        }
    }

    /** Each waiter gets an error of its own, with its own stack. */
    private static void throwIfFailed(Batch batch) {
        Throwable failure = batch.failure();
        if (failure != null) {
            String message = String.valueOf(failure.getMessage());
            throw failure instanceof UnknownOutcomeException
                    ? new UnknownOutcomeException(message, failure.getCause())
                    : new StorageException(message, failure.getCause());
        }
    }
}
