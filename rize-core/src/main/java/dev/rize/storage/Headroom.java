package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.space.FreeSpace;

/**
 * Keeps free pages inside the file, so that a full disk cannot wedge the database.
 *
 * <p>Copy-on-write needs room even to delete. So the file grows when a commit is logged, while that commit can still
 * fail, and not at the checkpoint that must follow. A margin beyond that is left to commits that delete.
 */
final class Headroom {
    private static final int MARGIN = 32;
    private static final int MIN_STEP = 16;
    private static final int MAX_STEP = 128;

    private final PageFile file;
    private final FreeSpace free;

    Headroom(PageFile file, FreeSpace free) {
        this.file = file;
        this.free = free;
    }

    /**
     * Grows the file towards holding the unwritten nodes, and returns false if the disk refuses. One commit pays in
     * proportion to its own size, so small changes to very many nodes leave the rest to later commits.
     */
    boolean tryCover(int unwrittenNodes, int commitBytes) {
        int missing = unwrittenNodes + MARGIN - spare();
        if (missing <= 0) {
            return true;
        }
        int step = Math.max(MIN_STEP, Math.min(MAX_STEP, file.length() / 16));
        int share = Math.min(missing, MARGIN + 2 * Page.covering(commitBytes));
        try {
            file.extendTo(file.length() + Math.max(step, share));
            return true;
        } catch (StorageException e) {
            return false;
        }
    }

    /** Grows the file until it has the margin, counting some pages that are about to be freed, or throws. */
    void requireMargin(int soonFree) {
        file.extendTo(file.length() + MARGIN - soonFree - spare());
    }

    private int spare() {
        return file.length() - free.usedPages();
    }
}
