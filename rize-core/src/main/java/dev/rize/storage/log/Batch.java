package dev.rize.storage.log;

import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes of the commits that share one write and one sync, and then how that went. */
public final class Batch {
    static final int SALT = 0;
    static final int PREVIOUS = 8;
    static final int LENGTH = 12;
    static final int CHANGES = 16;

    /** Parked until this batch has finished or needs a writer. Guarded by the log, and fixed once it has finished. */
    final List<Thread> waiters = new ArrayList<>();

    volatile int commits;
    private byte[] bytes;
    private int length;
    private volatile boolean finished;
    private volatile @Nullable Throwable failure;

    Batch(int expectedLength) {
        bytes = new byte[blocksFor(expectedLength) * Page.SIZE];
    }

    /** The blocks that a batch with so many bytes of changes takes. */
    public static int blocksFor(int length) {
        return Page.covering((long) CHANGES + length + Page.TRAILER);
    }

    int blocks() {
        return blocksFor(length);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // called under the monitor of the log
    void add(Redo redo) {
        commits++;
        int needed = blocksFor(length + redo.length()) * Page.SIZE;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, bytes.length + bytes.length / 2));
        }
        redo.copyTo(bytes, CHANGES + length);
        length += redo.length();
    }

    /** Returns the blocks to write. The seal is at their very end, so a write that stops short leaves no batch. */
    byte[] seal(PageFile file, long salt, LogTail tail) {
        Bytes.putLong(bytes, SALT, salt);
        Bytes.putInt(bytes, PREVIOUS, tail.checksum());
        Bytes.putInt(bytes, LENGTH, length);
        file.seal(bytes, 0, blocks() * Page.SIZE, CHANGES, tail.block());
        return bytes;
    }

    void finish(@Nullable Throwable cause) {
        failure = cause;
        finished = true;
    }

    public boolean isFinished() {
        return finished;
    }

    /** Why the batch is not durable, if it has finished and is not. */
    public @Nullable Throwable failure() {
        return failure;
    }
}
