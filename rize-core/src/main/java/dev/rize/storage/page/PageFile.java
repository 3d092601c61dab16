package dev.rize.storage.page;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.io.Medium;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A medium addressed in pages, whose failures are typed errors that name the file.
 *
 * <p>Any thread may read. Only the holder of the write lock changes the length; the log is written beside it, but
 * always inside the file.
 */
public final class PageFile {
    private static final byte[] ZEROS = new byte[Page.SIZE];

    private final Medium medium;
    private final String name;
    private final AtomicReference<byte @Nullable []> spareBuffer = new AtomicReference<>();
    private @Nullable PageCipher cipher;
    private volatile int length;
    private volatile boolean written;
    private volatile boolean starved;
    private volatile boolean writeFailed;
    private volatile @Nullable Throwable doubt;

    public PageFile(Medium medium, String name) {
        this.medium = medium;
        this.name = name;
        this.length = (int) Math.min(Integer.MAX_VALUE, bytes() / Page.SIZE);
    }

    public String name() {
        return name;
    }

    /** Where a reader of large values leaves its buffer for the next. It holds decrypted pages, so it goes with the file. */
    public AtomicReference<byte @Nullable []> spareBuffer() {
        return spareBuffer;
    }

    /** Sets how everything after the headers is sealed. It is called once, before any such page is read or written. */
    public void use(Keyring keyring) {
        cipher = keyring.newCipher();
    }

    /** Seals a range to its place and returns its checksum. Encryption leaves only the first {@code head} bytes readable. */
    public int seal(byte[] bytes, int offset, int length, int head, int place) {
        if (cipher == null) {
            return Page.seal(bytes, offset, length, place);
        }
        cipher.seal(bytes, offset, length, head, place);
        return Page.checksum(bytes, offset, length);
    }

    /** Whether a range is as it was sealed for this place. If it was encrypted, it is now decrypted or ruined. */
    public boolean unseal(byte[] bytes, int offset, int length, int head, int place) {
        return cipher == null
                ? Page.isIntact(bytes, offset, length, place)
                : cipher.open(bytes, offset, length, head, place);
    }

    /** The number of whole pages that the file is known to have. */
    public int length() {
        return length;
    }

    /** The length of the medium. */
    public long bytes() {
        try {
            return medium.size();
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** Reads as much of some pages as the file has, unchecked, and returns the number of bytes. */
    public int readAvailable(int page, int count, byte[] into, int offset) {
        try {
            return medium.read((long) page * Page.SIZE, into, offset, count * Page.SIZE);
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** Reads pages, unchecked. */
    public void read(int page, int count, byte[] into, int offset) {
        int read = readAvailable(page, count, into, offset);
        if (read < count * Page.SIZE) {
            throw truncated(page + read / Page.SIZE);
        }
    }

    /** Reads pages to the start of an array, and checks the seal of each. */
    public void readSealed(int page, int count, byte[] into) {
        read(page, count, into, 0);
        for (int i = 0; i < count; i++) {
            if (!unseal(into, i * Page.SIZE, Page.SIZE, 0, page + i)) {
                throw damaged(page + i, "fails its checksum");
            }
        }
    }

    public void write(int page, int count, byte[] from, int offset) {
        checkWritable();
        written = true;
        try {
            medium.write((long) page * Page.SIZE, from, offset, count * Page.SIZE);
        } catch (IOException | RuntimeException e) {
            starved = true;
            writeFailed = true;
            throw new StorageException(
                    "Cannot write to " + name + ": " + e + ". Nothing was stored. If the disk is full, make room and"
                            + " try again.",
                    e);
        }
        if (page + count > length) {
            length = page + count;
            starved = false;
        }
    }

    /**
     * Lengthens the file with zeros, so that the disk has really granted the space. It writes page by page: Linux caches
     * what one large call wrote as one unit, all of which a later write of one page would dirty.
     */
    public void extendTo(int pages) {
        while (pages > length) {
            write(length, 1, ZEROS, 0);
        }
    }

    public void truncate(int pages) {
        checkWritable();
        try {
            medium.truncate((long) pages * Page.SIZE);
            length = Math.min(length, pages);
        } catch (IOException | RuntimeException e) {
            throw new StorageException("Cannot shorten " + name + ": " + e + ". Check the disk.", e);
        }
    }

    /** Makes all writes durable. A failure is final: the system may have dropped them and would not say so again. */
    public void sync() {
        checkWritable();
        try {
            medium.sync();
        } catch (IOException | RuntimeException e) {
            throw refuseWrites(e);
        }
    }

    /** Records that what the disk holds is no longer known, and returns the error that says so. */
    public UnknownOutcomeException refuseWrites(Throwable cause) {
        doubt = cause;
        return new UnknownOutcomeException(
                "Cannot sync " + name + ": " + cause + ". The outcome is unknown: the commit is whole or absent."
                        + " Reopen the database to find out which.",
                cause);
    }

    public boolean refusesWrites() {
        return doubt != null;
    }

    public void checkWritable() {
        Throwable cause = doubt;
        if (cause != null) {
            throw new UnknownOutcomeException(
                    "Cannot write to " + name + ": an earlier sync failed (" + cause + "), so its outcome is unknown."
                            + " Reopen the database.",
                    cause);
        }
    }

    /** Whether a write was attempted since the file was opened. */
    public boolean wasWritten() {
        return written;
    }

    /** Whether a write has failed and the file has not grown since, as on a full disk. */
    public boolean isStarved() {
        return starved;
    }

    /** Whether a write has failed since this was last asked. */
    public boolean takeWriteFailure() {
        boolean failed = writeFailed;
        if (failed) {
            writeFailed = false;
        }
        return failed;
    }

    public CorruptionException damaged(int page, String fault) {
        return new CorruptionException(name + " is damaged: page " + page + " (byte " + (long) page * Page.SIZE + ") "
                + fault + ". Restore the file from a backup, or salvage it.");
    }

    public CorruptionException truncated(int neededPage) {
        return new CorruptionException(name + " is truncated: it has " + bytes() + " bytes, but needs page "
                + neededPage + ", which ends at byte " + (neededPage + 1L) * Page.SIZE
                + ". Copy it again, or restore it from a backup.");
    }

    private StorageException unreadable(Exception cause) {
        return new StorageException("Cannot read " + name + ": " + cause + ". Check the disk.", cause);
    }

    public void close() {
        spareBuffer.set(null);
        try {
            medium.close();
        } catch (IOException e) {
            throw new StorageException("Cannot close " + name + ": " + e + ". Every commit is stored.", e);
        }
    }
}
