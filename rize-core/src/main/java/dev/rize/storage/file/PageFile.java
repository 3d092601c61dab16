package dev.rize.storage.file;

import dev.rize.error.CorruptionException;
import dev.rize.error.RizeException;
import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.io.Medium;
import java.io.IOException;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A medium in pages, with errors that name the file. Once a step with an unknown outcome fails, it refuses to write. */
public final class PageFile {
    public static final int PAGE = 4096;

    private final Medium medium;
    private final String name;
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    public PageFile(Medium medium, String name) {
        this.medium = medium;
        this.name = name;
    }

    public static int pagesFor(long bytes) {
        return (int) ((bytes + PAGE - 1) / PAGE);
    }

    public static int checksum(byte[] bytes, int offset, int length) {
        var crc = new CRC32C();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }

    public String name() {
        return name;
    }

    /** The bytes behind a pointer, checked. */
    public byte[] read(Pointer pointer) {
        byte[] bytes = readExactly(pointer.page(), pointer.length());
        if (checksum(bytes, 0, bytes.length) != pointer.checksum()) {
            throw damaged("page " + pointer.page() + " (offset " + pointer.page() * PAGE + ") fails its checksum");
        }
        return bytes;
    }

    /** Unchecked bytes that have to be there. */
    public byte[] readExactly(long page, int length) {
        byte[] bytes = new byte[length];
        if (readInto(page, bytes) < length) {
            throw damaged("it is truncated before the end of page " + page);
        }
        return bytes;
    }

    /** Reads as much as there is. */
    public int readInto(long page, byte[] bytes) {
        try {
            return medium.read(page * PAGE, bytes, 0, bytes.length);
        } catch (IOException e) {
            checkOpen();
            throw new StorageException("Cannot read page " + page + " of " + name + ": " + reason(e) + ".", e);
        }
    }

    /** Writes to pages that nothing durable points at, so a failure harms nothing. */
    public void write(long page, byte[] bytes, int offset, int length) {
        checkWritable();
        try {
            medium.write(page * PAGE, bytes, offset, length);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Writes what recovery would act on, and syncs it. */
    public void writeDurably(long page, byte[] bytes, int length) {
        checkWritable();
        try {
            medium.write(page * PAGE, bytes, 0, length);
        } catch (IOException | RuntimeException | Error e) {
            throw fail(e);
        }
        sync();
    }

    /** A failed sync is never repeated: the system may have dropped the data and would report success. */
    public void sync() {
        checkWritable();
        try {
            medium.sync();
        } catch (IOException | RuntimeException | Error e) {
            throw fail(e);
        }
    }

    public long size() {
        try {
            return medium.size();
        } catch (IOException e) {
            throw new StorageException("Cannot read the size of " + name + ": " + reason(e) + ".", e);
        }
    }

    public void resize(long pages) {
        try {
            medium.resize(pages * PAGE);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    public boolean hasFailed() {
        return failure != null;
    }

    /** Notes that a commit that others may build on was not written. */
    public void refuseWrites() {
        if (failure == null) {
            failure = new IOException("the database was closed");
        }
    }

    public void checkWritable() {
        checkOpen();
        if (failure != null) {
            throw new StorageException(
                    "Cannot write to " + name
                            + ": the outcome of an earlier commit is unknown. Close and reopen the database.",
                    failure);
        }
    }

    public void checkOpen() {
        if (closed) {
            throw new RizeException("Cannot use " + name + ": the database is closed. Open it again.");
        }
    }

    public CorruptionException damaged(String what) {
        return new CorruptionException(name + " is damaged: " + what + ". Rize has not changed it. Restore a backup.");
    }

    /** The error for a commit that may or may not have reached the disk. */
    public UnknownOutcomeException unknownOutcome() {
        return new UnknownOutcomeException(
                "The outcome of a commit to " + name + " is unknown, as it could not be made durable: "
                        + reason(failure)
                        + ". It is either whole or absent. Close and reopen the database to see which.",
                failure);
    }

    public void close() {
        closed = true;
        try {
            medium.close();
        } catch (IOException e) {
            throw new StorageException("Cannot close " + name + ": " + reason(e) + ". No commit is lost.", e);
        }
    }

    private UnknownOutcomeException fail(Throwable cause) {
        failure = cause;
        return unknownOutcome();
    }

    private StorageException cannotWrite(IOException cause) {
        checkOpen();
        return new StorageException(
                "Cannot write to " + name + ": " + reason(cause)
                        + ". Nothing was stored. If the disk is full, make room and try again.",
                cause);
    }

    private static String reason(@Nullable Throwable cause) {
        return cause == null || cause.getMessage() == null ? String.valueOf(cause) : cause.getMessage();
    }
}
