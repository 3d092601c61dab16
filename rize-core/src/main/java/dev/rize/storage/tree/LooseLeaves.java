package dev.rize.storage.tree;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The leaves of a file that has lost its manifest, as a truncated one mostly has. Nothing tells a live leaf from a freed
 * one, so they are taken oldest first, and each replaces what earlier ones hold between its first and last key.
 */
final class LooseLeaves {
    record Found(int page, int space, long birth) {}

    private LooseLeaves() {}

    /** Leaves born after the checkpoint are left out: the log has their entries, or they were never committed. */
    static List<Found> oldestFirst(PageFile file, long checkpoint) {
        List<Found> leaves = new ArrayList<>();
        byte[] bytes = new byte[Page.SIZE];
        for (int page = Page.FIRST; page < file.length(); page++) {
            try {
                file.readSealed(page, 1, bytes);
            } catch (CorruptionException | StorageException unusedOrDamaged) {
                continue;
            }
            long birth = Bytes.getLong(bytes, Node.BIRTH);
            int space = Bytes.getInt(bytes, Node.SPACE);
            if (bytes[0] == Page.LEAF && Roots.isSpace(space) && birth >= 0 && birth <= checkpoint) {
                leaves.add(new Found(page, space, birth));
            }
        }
        leaves.sort(Comparator.comparingLong(Found::birth));
        return leaves;
    }

    /** Deletes the entries that a later leaf would hold if they still existed. */
    static void supersede(Draft target, int space, Leaf later) {
        try (Snapshot earlier = target.snapshot()) {
            for (Cursor entry = earlier.scan(space, later.key(0), later.key(later.count - 1)); entry.next(); ) {
                target.delete(space, entry.key());
            }
        }
    }
}
