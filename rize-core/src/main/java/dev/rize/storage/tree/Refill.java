package dev.rize.storage.tree;

import dev.rize.storage.page.Page;
import java.util.ArrayList;
import java.util.List;

/**
 * Packs the entries of half-empty leaves into full ones, a run of leaves at a time, and remembers how far it has come.
 * So it can go on over many checkpoints, each of which frees the room for the next. Large values stay where they are.
 */
public final class Refill {
    private static final int MAX_RUN = 256;

    /** A run is left alone unless packing saves more than one leaf in so many. */
    private static final int LEAST_GAIN = 16;

    private int space;
    private byte[] key = {};

    public boolean isFinished() {
        return space < 0;
    }

    /** Goes on until it has replaced so many leaves, or has passed the last tree. */
    public void advance(Forest forest, int leaves, Runnable afterEachRun) {
        int runLength = Math.min(leaves, MAX_RUN);
        for (int left = leaves; left >= runLength && findTree(forest); ) {
            TreeEditor editor = forest.editor(space);
            List<Leaf> run = nextRun(forest, runLength);
            if (leavesNeeded(run) < run.size() - run.size() / LEAST_GAIN) {
                editor.reinsert(run);
                left -= run.size();
                afterEachRun.run();
            }
        }
    }

    private boolean findTree(Forest forest) {
        space = forest.roots().next(space);
        return space >= 0;
    }

    /** Copies of the next leaves of one tree, since the leaves themselves may be edited in place. */
    private List<Leaf> nextRun(Forest forest, int length) {
        TreePath path = new TreePath(forest, space);
        List<Leaf> run = new ArrayList<>();
        while (run.size() < length) {
            Leaf leaf = path.seek(key);
            run.add(leaf.copy(leaf.birth));
            if (path.high == null) {
                space++;
                key = new byte[0];
                break;
            }
            key = path.high;
        }
        return run;
    }

    /** An estimate, which takes the entries of a leaf to be of one size. */
    private static int leavesNeeded(List<Leaf> run) {
        int needed = 0;
        int room = 0;
        for (Leaf leaf : run) {
            for (int i = 0; i < leaf.count; i++) {
                int entry = (leaf.size() - Node.PREFIX) / leaf.count;
                if (entry > room) {
                    needed++;
                    room = Page.END - Node.PREFIX;
                }
                room -= entry;
            }
        }
        return needed;
    }
}
