package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.space.FreeSpace;
import java.util.function.Consumer;

/**
 * Shrinks a file in place. Each step is an ordinary checkpoint that changes no entry, so a crash at any point leaves a
 * whole database. The caller holds the write lock.
 */
final class Compaction {
    /** Moving a leaf copies its ancestors, which may themselves land high and move in the next pass. */
    private static final int MAX_PASSES = 4;

    private final Store store;
    private final FreeSpace free;

    Compaction(Store store) {
        this.store = store;
        this.free = store.free();
    }

    void run() {
        store.history().drain();
        store.slots().mirror();
        checkpoint(revision -> {});
        for (int space = nextSpace(0); space >= 0; space = nextSpace(space + 1)) {
            refill(space);
        }
        for (int pass = 0; pass < MAX_PASSES && free.end() > free.usedPages(); pass++) {
            moveDown(Integer.MAX_VALUE);
        }
        trim();
    }

    /** Moves what lies beyond the pages in use into the holes below, except values above a size. */
    void moveDown(int maxValueBytes) {
        int used = free.usedPages();
        checkpoint(revision -> revision.forest.vacate(used, maxValueBytes, revision::spillIfLarge));
    }

    /** Cuts off the free pages at the end, once neither copy of the header can refer to them. */
    void trim() {
        store.slots().mirror();
        store.file().sync();
        store.file().truncate(free.end());
    }

    private void refill(int space) {
        try {
            checkpoint(revision -> revision.forest.refill(space, revision::spillIfLarge));
        } catch (StorageException noRoomForASecondCopy) {
            // The tree keeps its half-empty pages, and moving down still gives back the empty ones.
            store.file().checkWritable();
        }
    }

    private int nextSpace(int from) {
        return store.checkpointer().last().state().roots().next(from);
    }

    private void checkpoint(Consumer<Revision> change) {
        store.checkpoint(0, change);
    }
}
