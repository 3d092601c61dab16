package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.log.Batch;
import dev.rize.storage.log.Redo;
import dev.rize.storage.page.Page;
import org.jspecify.annotations.Nullable;

/** Decides how each transaction becomes durable: through the log if it can, and by a checkpoint if not. */
final class Committer {
    private static final int FIRST_LOG_BLOCKS = 32;
    private static final int LOG_GROWTH = 4;

    /** A logged commit is at most this part of the full log. Larger ones are cheaper to write once, as nodes. */
    private static final int MAX_SHARE = 8;

    /** This part of the log is kept for deleting when no checkpoint can be written. */
    private static final int RESERVED_SHARE = 16;

    private final Store store;
    private final Headroom headroom;
    private final Redo redo;
    private final int maxLogBlocks;

    Committer(Store store, long logBytes) {
        this.store = store;
        this.headroom = new Headroom(store.file(), store.free());
        this.redo = new Redo((int) (logBytes / MAX_SHARE));
        this.maxLogBlocks = (int) (logBytes / Page.SIZE);
    }

    /** The record of the current transaction. */
    Redo redo() {
        return redo;
    }

    Revision begin() {
        store.file().checkWritable();
        if (store.file().takeWriteFailure() && store.log().tail().block() > 0) {
            releaseSupersededPages();
        }
        redo.rewind(0);
        return store.history().revise();
    }

    /** After a write has failed, a checkpoint may free enough pages for the next attempt. */
    private void releaseSupersededPages() {
        store.history().drain();
        try {
            store.slots().mirror();
            store.checkpoint(store.checkpointer().log().blocks(), revision -> {});
        } catch (StorageException e) {
            store.file().checkWritable();
        }
    }

    /** Returns the batch to wait for, or null if the commit is durable already. */
    @Nullable
    Batch commit(Revision revision, boolean deletes) {
        store.file().checkWritable();
        revision.ledger.prepare();
        int logBlocks = store.checkpointer().log().blocks();
        int left = redo.isComplete() ? store.log().blocksLeftAfter(redo) : -1;
        boolean fits = left > logBlocks / RESERVED_SHARE;
        // Only a checkpoint frees pages of the last checkpoint, so it is not put off when many or needed ones wait.
        boolean freesSpace = revision.ledger.retiredPages() > maxLogBlocks
                || (deletes && store.file().isStarved());
        if (fits && !freesSpace && headroom.tryCover(revision.forest.unwrittenNodes(), redo.length())) {
            return store.history().append(revision, redo);
        }
        try {
            store.checkpointer().commit(revision, redo.isComplete() && !fits ? grown(logBlocks) : logBlocks, !deletes);
            return null;
        } catch (StorageException e) {
            if (!deletes || left < 0 || store.file().refusesWrites()) {
                throw e;
            }
            return store.history().append(revision, redo);
        }
    }

    /** The log starts small and grows each time it fills, so a database that is seldom written stays small. */
    private int grown(int logBlocks) {
        int wanted = Math.max(LOG_GROWTH * logBlocks, MAX_SHARE * Batch.blocksFor(redo.length()));
        return Math.min(maxLogBlocks, Math.max(FIRST_LOG_BLOCKS, wanted));
    }
}
