package dev.rize.storage.log;

import dev.rize.storage.page.Extent;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.List;

/**
 * The extents of the log, addressed as one row of blocks.
 *
 * @param salt a random number in every batch, new at each checkpoint, so that nothing older passes for one
 */
public record LogArea(List<Extent> extents, long salt) {
    public static final LogArea NONE = new LogArea(List.of(), 0);

    public int blocks() {
        int blocks = 0;
        for (Extent extent : extents) {
            blocks += extent.count();
        }
        return blocks;
    }

    /** The page of the file that holds a block. */
    int pageOf(int block) {
        return runAt(block).first();
    }

    void read(PageFile file, int block, int count, byte[] into) {
        for (int done = 0; done < count; ) {
            Extent run = runAt(block + done);
            int step = Math.min(count - done, run.count());
            file.read(run.first(), step, into, done * Page.SIZE);
            done += step;
        }
    }

    void write(PageFile file, int block, int count, byte[] from) {
        for (int done = 0; done < count; ) {
            Extent run = runAt(block + done);
            int step = Math.min(count - done, run.count());
            file.write(run.first(), step, from, done * Page.SIZE);
            done += step;
        }
    }

    /** The adjacent pages from a block to the end of its extent. */
    private Extent runAt(int block) {
        int rest = block;
        for (Extent extent : extents) {
            if (rest < extent.count()) {
                return new Extent(extent.first() + rest, extent.count() - rest);
            }
            rest -= extent.count();
        }
        throw new IndexOutOfBoundsException("The log has no block " + block + ".");
    }
}
