package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.page.Extent;
import dev.rize.storage.space.FreeSpace;
import dev.rize.storage.tree.Refill;
import java.util.List;
import java.util.function.Consumer;

/**
 * Shrinks a file in place. Each step is an ordinary checkpoint that changes no entry, so a crash at any point leaves a
 * whole database. The caller holds the write lock.
 */
final class Compaction {
    /** Moving a leaf copies its ancestors, which may themselves land high and move in the next pass. */
    private static final int MAX_PASSES = 4;

    /** The pages by which the file may exceed its aim, and the fewest leaves that one step packs. */
    private static final int SLACK = 12;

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
        refill();
        moveAllDown();
        if (free.end() > free.usedPages() + SLACK && store.history().heldPages().isEmpty()) {
            clearTheWay();
            moveAllDown();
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

    private void moveAllDown() {
        for (int pass = 0; pass < MAX_PASSES && free.end() > free.usedPages(); pass++) {
            moveDown(Integer.MAX_VALUE);
        }
    }

    /** Each step fits in the holes, so neither a full disk nor a snapshot that keeps the old pages is in the way. */
    private void refill() {
        int length = store.file().length();
        Refill refill = new Refill();
        ifThereIsRoom(() -> {
            while (!refill.isFinished() && free.usedPages() <= length + SLACK) {
                int leaves = Math.max(SLACK, (length - free.usedPages()) / 2);
                checkpoint(revision -> refill.advance(revision.forest, leaves, revision::spillIfLarge));
            }
        });
    }

    /** A large value that lies across the intended end needs its own pages to fit below it. So it moves up first. */
    private void clearTheWay() {
        int used = free.usedPages();
        ifThereIsRoom(() -> checkpoint(revision -> {
            List<Extent> holes = free.takeBelow(used);
            try {
                revision.forest.vacate(used, Integer.MAX_VALUE, revision::spillIfLarge);
            } finally {
                holes.forEach(free::release);
            }
        }));
    }

    /** Moving down gives back the empty pages even if the disk refuses these steps. */
    private void ifThereIsRoom(Runnable steps) {
        try {
            steps.run();
        } catch (StorageException e) {
            if (store.file().refusesWrites() || !store.file().takeWriteFailure()) {
                throw e;
            }
        }
    }

    private void checkpoint(Consumer<Revision> change) {
        store.checkpoint(0, change);
    }
}
