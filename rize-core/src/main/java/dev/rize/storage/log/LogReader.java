package dev.rize.storage.log;

import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads the batches of a log in order. */
public final class LogReader {
    private final PageFile file;
    private final LogArea area;
    private final int blocks;
    private final byte[] firstBlock = new byte[Page.SIZE];
    private LogTail tail = LogTail.START;

    public LogReader(PageFile file, LogArea area) {
        this.file = file;
        this.area = area;
        this.blocks = area.blocks();
    }

    /** The changes of the next batch, or null if no intact batch follows the last one read. */
    public @Nullable ByteBuffer next() {
        byte[] batch = tail.block() < blocks ? batchAt(tail.block()) : null;
        if (batch == null || Bytes.getInt(batch, Batch.PREVIOUS) != tail.checksum()) {
            return null;
        }
        ByteBuffer changes = ByteBuffer.wrap(batch, Batch.CHANGES, Bytes.getInt(batch, Batch.LENGTH));
        if (!Redo.isWellFormed(changes.duplicate())) {
            throw file.damaged(area.pageOf(tail.block()), "starts a log batch whose changes make no sense");
        }
        tail = new LogTail(tail.block() + batch.length / Page.SIZE, Page.checksum(batch, 0, batch.length));
        return changes;
    }

    /**
     * Reads to the end of the log and returns it. A batch is written only when the one before it is durable, so an
     * intact batch beyond a broken one proves that the broken one is damage and not a torn write.
     */
    public LogTail findTail() {
        skipIntact();
        for (int block = tail.block(); block < blocks; block++) {
            if (batchAt(block) != null) {
                throw file.damaged(area.pageOf(tail.block()), "starts a broken log batch that later commits follow");
            }
        }
        return tail;
    }

    /** Throws unless the log is intact up to a tail that is known to be durable. */
    public void checkUpTo(LogTail expected) {
        skipIntact();
        if (tail.block() < expected.block()) {
            throw file.damaged(area.pageOf(tail.block()), "starts a broken log batch");
        }
    }

    private void skipIntact() {
        ByteBuffer changes;
        do {
            changes = next();
        } while (changes != null);
    }

    private byte @Nullable [] batchAt(int block) {
        area.read(file, block, 1, firstBlock);
        int length = Bytes.getInt(firstBlock, Batch.LENGTH);
        if (Bytes.getLong(firstBlock, Batch.SALT) != area.salt()
                || length < 0
                || Batch.blocksFor(length) > Math.min(blocks - block, file.length())) {
            return null;
        }
        int count = Batch.blocksFor(length);
        byte[] batch = count == 1 ? firstBlock : new byte[count * Page.SIZE];
        if (count > 1) {
            area.read(file, block, count, batch);
        }
        return file.unseal(batch, 0, batch.length, Batch.CHANGES, block) ? batch : null;
    }
}
