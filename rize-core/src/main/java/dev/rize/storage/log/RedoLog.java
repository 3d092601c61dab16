package dev.rize.storage.log;

import dev.rize.storage.file.Header;
import dev.rize.storage.file.PageFile;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Appends commits and makes them durable. Whoever waits for a commit while no sync is under way writes and syncs all
 * that has been appended, so commits that arrive during one sync share the next.
 *
 * @param <S> the state after a commit, which becomes visible when the commit is durable
 */
public final class RedoLog<S> {
    private final PageFile file;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition synced = lock.newCondition();

    private Batch filling = new Batch();
    private Batch spare = new Batch();
    private boolean syncing;

    // The extent, and where its next batch goes. There is no room until the first checkpoint gives some.
    private long salt;
    private long nextPage;
    private long endPage;
    private int batches;
    private int lastChecksum;

    private long appended;
    private long durable;
    private S latest;
    private volatile S visible;

    public RedoLog(PageFile file, S state) {
        this.file = file;
        this.latest = state;
        this.visible = state;
    }

    /** The state after the last durable commit. */
    public S visible() {
        return visible;
    }

    /** Whether there is room for a commit. Only the holder of the write lock asks. */
    public boolean fits(Redo redo) {
        lock.lock();
        try {
            // If the batch is taken before the commit joins it, the commit starts a page of its own.
            int pending = filling.length > Batch.HEAD ? filling.pages() : 0;
            return nextPage + pending + PageFile.pagesFor(Batch.HEAD + redo.size()) <= endPage;
        } finally {
            lock.unlock();
        }
    }

    /** Appends a commit that fits, and returns the ticket to wait for. */
    public long append(Redo redo, S state) {
        lock.lock();
        try {
            filling.add(redo);
            latest = state;
            return ++appended;
        } finally {
            lock.unlock();
        }
    }

    /** Returns once the commit with this ticket, and all before it, are durable and visible. */
    public void await(long ticket) {
        lock.lock();
        try {
            while (durable < ticket) {
                if (file.hasFailed()) {
                    throw file.unknownOutcome();
                }
                if (syncing) {
                    synced.awaitUninterruptibly();
                } else {
                    syncBatch();
                }
            }
        } finally {
            lock.unlock();
        }
    }

    /** Starts the empty log of a checkpoint that holds this state. Everything appended is durable. */
    public void restart(Header header, S state) {
        lock.lock();
        try {
            salt = header.salt();
            nextPage = header.logPage();
            endPage = header.logPage() + header.logPages();
            batches = 0;
            lastChecksum = 0;
            latest = state;
            visible = state;
        } finally {
            lock.unlock();
        }
    }

    /** How many batches the current log has been given, if no sync is under way, or else one less. */
    public int durableBatches() {
        lock.lock();
        try {
            return syncing ? batches - 1 : batches;
        } finally {
            lock.unlock();
        }
    }

    private void syncBatch() {
        Batch batch = filling;
        filling = spare;
        long ticket = appended;
        S state = latest;
        long page = nextPage;
        nextPage += batch.pages();
        lastChecksum = batch.seal(salt, batches++, lastChecksum);
        syncing = true;
        boolean done = false;
        lock.unlock();
        try {
            file.writeDurably(page, batch.bytes, batch.pages() * PageFile.PAGE);
            done = true;
        } finally {
            lock.lock();
            syncing = false;
            batch.length = Batch.HEAD;
            spare = batch;
            if (done) {
                durable = ticket;
                visible = state;
            } else {
                file.refuseWrites();
            }
            synced.signalAll();
        }
    }
}
