package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.log.LogArea;
import dev.rize.storage.log.LogTail;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.PageSet;
import dev.rize.storage.space.Chain;
import dev.rize.storage.space.FreeSpace;
import dev.rize.storage.space.Ledger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Commits a revision by writing its nodes and switching the header, which also empties the log.
 *
 * <p>The header holds a pin on its state like any reader, and that alone keeps the pages of the last checkpoint from
 * being reused. Guarded by the write lock; readers are neither waited for nor held up.
 */
final class Checkpointer {
    /** Growth is split into at most this many extents. */
    private static final int GROWTH_EXTENTS = 16;

    /** What the header refers to. */
    record Checkpoint(Header header, State state, List<Extent> manifestPages, int ticket) {
        /** Pins the state. */
        Checkpoint(Header header, State state, List<Extent> manifestPages) {
            this(header, state, manifestPages, state.pin().acquire());
        }
    }

    private final PageFile file;
    private final HeaderSlots slots;
    private final FreeSpace free;
    private final History history;
    private final Headroom headroom;
    private volatile Checkpoint last;

    Checkpointer(PageFile file, HeaderSlots slots, FreeSpace free, History history, Checkpoint last) {
        this.file = file;
        this.slots = slots;
        this.free = free;
        this.history = history;
        this.headroom = new Headroom(file, free);
        this.last = last;
    }

    Checkpoint last() {
        return last;
    }

    LogArea log() {
        return last.header.log();
    }

    /**
     * If this throws, the last checkpoint and the log hold, and the revision can still be logged or rolled back.
     *
     * @param logBlocks the size that the log should have, if the disk allows; it never shrinks, but zero gives it back
     * @param keepMargin whether to fail rather than use up the room that is kept for deleting
     */
    void commit(Revision revision, int logBlocks, boolean keepMargin) {
        Ledger ledger = revision.ledger;
        ledger.prepare();
        revision.spill();
        history.settle();

        PageSet unreached = unreachedPages();
        unreached.addAll(ledger.retired());
        byte[] manifest =
                new Manifest(revision.forest.roots(), unreached.complement().extents()).encode();
        List<Extent> firstPages = Chain.allocate(manifest.length, ledger);
        List<Extent> sparePages = Chain.allocate(manifest.length, ledger);
        List<Extent> manifestPages = new ArrayList<>(firstPages);
        manifestPages.addAll(sparePages);
        List<Extent> growth = new ArrayList<>();
        State state = revision.toState();
        Header header;
        try {
            Chain chain = Chain.write(file, manifest, firstPages, state.version());
            Chain spare = Chain.write(file, manifest, sparePages, state.version());
            if (keepMargin) {
                headroom.requireMargin(ledger.retiredPages() + manifestPages.size());
            }
            header = new Header(
                    state.version(), chain, spare, logBlocks == 0 ? LogArea.NONE : nextLog(logBlocks, growth));
            slots.switchTo(header);
        } catch (RuntimeException | Error e) {
            releaseAll(manifestPages, ledger);
            releaseAll(growth, ledger);
            throw e;
        }

        try {
            adopt(new Checkpoint(header, state, manifestPages), ledger);
        } catch (RuntimeException | Error e) {
            // The header has switched, so a rollback would free pages that it reaches.
            throw file.refuseWrites(e);
        }
    }

    private void adopt(Checkpoint next, Ledger ledger) {
        Checkpoint previous = last;
        for (Extent pages : previous.manifestPages) {
            ledger.retire(pages, previous.state.version());
        }
        if (!next.header.hasLog()) {
            releaseAll(previous.header.log().extents(), ledger);
        }
        last = next;
        previous.state.pin().release(previous.ticket);
        history.publish(next.state, ledger, next.header.log(), LogTail.START);
        history.settle();
    }

    /** The pages that the newest settled state does not reach, by the books. */
    PageSet unreachedPages() {
        PageSet pages = new PageSet();
        pages.addAll(free.extents());
        pages.addAll(history.heldPages());
        pages.addAll(last.manifestPages);
        pages.addAll(log().extents());
        return pages;
    }

    /** The same extents under a new salt, with more added to {@code growth} if the disk has room for them. */
    private LogArea nextLog(int blocks, List<Extent> growth) {
        List<Extent> extents = new ArrayList<>(log().extents());
        int missing = blocks - log().blocks();
        if (missing > 0 && extents.size() + GROWTH_EXTENTS <= Header.MAX_LOG_EXTENTS) {
            int least = missing / GROWTH_EXTENTS + 1;
            try {
                if (tryExtend(missing, growth)) {
                    missing = 0;
                }
                while (missing > 0) {
                    Extent pages = free.take(Math.min(least, missing), missing);
                    growth.add(pages);
                    file.extendTo(pages.end());
                    missing -= pages.count();
                }
                headroom.requireMargin(0);
            } catch (StorageException e) {
                // A smaller log only means more checkpoints.
                while (!growth.isEmpty()) {
                    free.release(growth.remove(growth.size() - 1));
                }
            }
            extents.addAll(growth);
        }
        return new LogArea(extents, ThreadLocalRandom.current().nextLong());
    }

    /** New pages suit a log better than holes, which the system may cache in units larger than a batch. */
    private boolean tryExtend(int blocks, List<Extent> growth) {
        Extent pages = new Extent(Math.max(file.length(), free.end()), blocks);
        if (pages.first() > Integer.MAX_VALUE - blocks) {
            return false;
        }
        try {
            file.extendTo(pages.end());
        } catch (StorageException e) {
            return false;
        }
        free.take(pages);
        growth.add(pages);
        return true;
    }

    private static void releaseAll(List<Extent> extents, Ledger ledger) {
        for (Extent pages : extents) {
            ledger.release(pages);
        }
    }
}
