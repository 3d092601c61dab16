package dev.rize.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.rize.error.DatabaseLockedException;
import dev.rize.error.StorageException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A file, locked against other processes and against a second open in this one.
 *
 * <p>It uses an {@link AsynchronousFileChannel}, the one file API of the JDK that has positional I/O and a data-only
 * sync and is not closed by an interrupt. Except on Windows, its operations run in the calling thread.
 */
public final class DiskMedium implements Medium {
    /** The JDK copies each transfer through a native buffer that it then keeps for the thread. */
    private static final int MAX_TRANSFER = 1 << 18;

    /** Locks are mandatory on Windows, so the locked byte lies where no data does. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** Descriptors whose closing would drop a lock that other code in this process holds on the same file. */
    private static final List<AsynchronousFileChannel> UNCLOSABLE = new ArrayList<>();

    private final AsynchronousFileChannel channel;
    private final FileClaim claim;
    private final AtomicBoolean closed = new AtomicBoolean();

    private DiskMedium(AsynchronousFileChannel channel, FileClaim claim) {
        this.channel = channel;
        this.claim = claim;
    }

    /**
     * Opens and locks a file, creating it if it is missing.
     *
     * @throws DatabaseLockedException if the file is open, here or in another process
     * @throws StorageException if the path cannot be used
     */
    public static DiskMedium open(Path file) {
        return open(file, false);
    }

    /** Opens a file that exists, for reading only. Other processes may read it too, and none may write. */
    public static DiskMedium openReadOnly(Path file) {
        if (Files.notExists(file)) {
            throw new StorageException("Cannot read " + file + ": there is no such file. Check the path.");
        }
        return open(file, true);
    }

    /** Makes the name of a file durable. */
    public static void syncFolderOf(Path file) throws IOException {
        syncFolder(file.toRealPath().resolveSibling("."));
    }

    private static DiskMedium open(Path file, boolean readOnly) {
        if (Files.isDirectory(file)) {
            throw new StorageException(
                    "Cannot open " + file + ": it is a folder. Give the path of a file, such as data.rize in it.");
        }
        try {
            synchronized (FileClaim.JVM_WIDE) {
                return claimAndLock(file, readOnly);
            }
        } catch (NoSuchFileException e) {
            throw new StorageException(
                    "Cannot open " + file + ": its folder does not exist. Create the folder first.", e);
        } catch (AccessDeniedException e) {
            throw new StorageException(
                    "Cannot open " + file + ": permission is denied. Let this user read and write the file.", e);
        } catch (IOException e) {
            throw new StorageException("Cannot open " + file + ": " + e + ". Check the path and the disk.", e);
        }
    }

    private static DiskMedium claimAndLock(Path file, boolean readOnly) throws IOException {
        if (!readOnly && !Files.exists(file)) {
            channel(file, CREATE, WRITE).close();
        }
        FileClaim claim = FileClaim.take(file);
        AsynchronousFileChannel channel = null;
        try {
            channel = readOnly ? channel(file, READ) : channel(file, READ, WRITE);
            if (channel.tryLock(LOCKED_BYTE, 1, readOnly) == null) {
                throw new DatabaseLockedException(
                        "Cannot open " + file + ": another process has it open. Close it there first.");
            }
            if (!readOnly && channel.size() == 0) {
                syncFolderOf(file);
            }
            return new DiskMedium(channel, claim);
        } catch (OverlappingFileLockException e) {
            UNCLOSABLE.add(channel);
            claim.release();
            throw new DatabaseLockedException(
                    "Cannot open " + file + ": other code in this process has locked it. Release that lock first.", e);
        } catch (IOException | RuntimeException e) {
            claim.release();
            if (channel != null) {
                channel.close();
            }
            throw e;
        }
    }

    /** Makes the name of a new file durable. Windows cannot open a folder, and a folder may be unreadable. */
    private static void syncFolder(Path folder) throws IOException {
        if (!WINDOWS && Files.isReadable(folder)) {
            try (AsynchronousFileChannel entries = channel(folder, READ)) {
                entries.force(true);
            }
        }
    }

    private static AsynchronousFileChannel channel(Path path, OpenOption... options) throws IOException {
        // On Windows the executor runs the completion port's endless loop, so it must have threads of its own.
        return AsynchronousFileChannel.open(path, Set.of(options), WINDOWS ? null : new CallingThread());
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
            ByteBuffer buffer = ByteBuffer.wrap(into, offset + done, Math.min(length - done, MAX_TRANSFER));
            int read = await(channel.read(buffer, position + done));
            if (read < 0) {
                break;
            }
            done += read;
        }
        return done;
    }

    @Override
    public void write(long position, byte[] from, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            ByteBuffer buffer = ByteBuffer.wrap(from, offset + done, Math.min(length - done, MAX_TRANSFER));
            done += await(channel.write(buffer, position + done));
        }
    }

    private static int await(Future<Integer> transfer) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return transfer.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public void truncate(long size) throws IOException {
        channel.truncate(size);
    }

    @Override
    public void sync() throws IOException {
        channel.force(false);
    }

    @Override
    public void close() throws IOException {
        if (closed.compareAndSet(false, true)) {
            try {
                channel.close();
            } finally {
                claim.release();
            }
        }
    }
}
