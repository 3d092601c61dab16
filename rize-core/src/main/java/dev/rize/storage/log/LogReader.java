package dev.rize.storage.log;

import static dev.rize.storage.file.PageFile.PAGE;

import dev.rize.storage.file.Header;
import dev.rize.storage.file.PageFile;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads the log of a checkpoint, batch by batch. */
public final class LogReader {
    private final PageFile file;
    private final Header header;
    private int page;
    private int batches;
    private int lastChecksum;

    public LogReader(PageFile file, Header header) {
        this.file = file;
        this.header = header;
    }

    /**
     * Replays every whole batch. A batch is written only once the one before is durable, so a bad batch with a good one
     * after it is damage, and not a write that a crash cut short.
     */
    public void replay(Redo.Target target) {
        for (ByteBuffer batch = next(); batch != null; batch = next()) {
            Redo.replay(batch.position(Batch.HEAD), target);
        }
        for (int later = page; later < header.logPages(); later++) {
            if (batchAt(later) != null) {
                throw damaged();
            }
        }
    }

    /** Checks that so many batches can be read. */
    public void expect(int count) {
        while (batches < count) {
            if (next() == null) {
                throw damaged();
            }
        }
    }

    private @Nullable ByteBuffer next() {
        ByteBuffer batch = page < header.logPages() ? batchAt(page) : null;
        if (batch == null || batch.getInt(Batch.NUMBER) != batches || batch.getInt(Batch.PREVIOUS) != lastChecksum) {
            return null;
        }
        page += PageFile.pagesFor(batch.limit());
        batches++;
        lastChecksum = batch.getInt(Batch.CHECKSUM);
        return batch;
    }

    private @Nullable ByteBuffer batchAt(int start) {
        ByteBuffer head = ByteBuffer.wrap(file.readExactly(header.logPage() + start, Batch.HEAD));
        int length = head.getInt(Batch.LENGTH);
        if (head.getLong(Batch.SALT) != header.salt()
                || length < Batch.HEAD
                || length > (long) (header.logPages() - start) * PAGE) {
            return null;
        }
        byte[] bytes = file.readExactly(header.logPage() + start, length);
        return PageFile.checksum(bytes, Batch.SALT, length - Batch.SALT) == head.getInt(Batch.CHECKSUM)
                ? ByteBuffer.wrap(bytes)
                : null;
    }

    private RuntimeException damaged() {
        long at = header.logPage() + page;
        return file.damaged("the commits in its log at page " + at + " (offset " + at * PAGE + ") fail their checksum");
    }
}
