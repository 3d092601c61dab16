package dev.rize.storage;

import dev.rize.storage.space.FreeSpace;

/** Leaves a file that was written to with no log, the same header in both slots, and no free pages at its end. */
final class Shutdown {
    /** Packing reads every leaf, so it is kept to databases of this many pages. The log is a small part of the rest. */
    private static final int MAX_PACKED_PAGES = 16_384;

    private static final int MAX_MOVED_VALUE_BYTES = 4 << 20;
    private static final int TOLERATED_FREE_PAGES = 4;

    private Shutdown() {}

    static void run(Store store) {
        History history = store.history();
        Checkpointer checkpointer = store.checkpointer();
        history.drain();
        if (!store.file().wasWritten()) {
            return;
        }
        store.slots().mirror();
        if (checkpointer.last().header().hasLog()) {
            forgetReaders(store);
            checkpointer.commit(history.revise(), 0, false);
        }
        forgetReaders(store);
        pack(store);
        new Compaction(store).trim();
    }

    /** Moves pages from the end of the file into the hole that the log leaves. */
    private static void pack(Store store) {
        FreeSpace free = store.free();
        int used = free.usedPages();
        if (used <= MAX_PACKED_PAGES && free.end() - used > Math.max(TOLERATED_FREE_PAGES, used / 8)) {
            new Compaction(store).moveDown(MAX_MOVED_VALUE_BYTES);
            forgetReaders(store);
        }
    }

    private static void forgetReaders(Store store) {
        store.history().forgetReaders(store.checkpointer().last().state().version());
    }
}
