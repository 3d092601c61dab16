package dev.rize.io;

import dev.rize.error.DatabaseLockedException;
import dev.rize.error.StorageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * A file on disk, locked for as long as it is open. It uses an asynchronous channel, run on the calling thread, because
 * an interrupt closes an ordinary one for everybody.
 */
public final class DiskMedium implements Medium {
    /** The JDK keeps a native buffer per thread as large as that thread's largest transfer. */
    private static final int MAX_TRANSFER = 256 << 10;

    /**
     * Closing any descriptor of a file drops the process's lock on it, so a second open has to be refused before it has
     * one. System properties are the one registry that copies of Rize in different class loaders share.
     */
    private static final String OPEN_FILES = "dev.rize.open.";

    private final AsynchronousFileChannel channel;
    private final String claim;

    private DiskMedium(AsynchronousFileChannel channel, String claim) {
        this.channel = channel;
        this.claim = claim;
    }

    /** Opens and locks a file, and creates it if it is missing. */
    public static DiskMedium open(Path file) {
        try {
            String claim = claim(file);
            AsynchronousFileChannel channel = null;
            try {
                channel = AsynchronousFileChannel.open(
                        file, Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE), new CallingThread());
                if (channel.tryLock() == null) {
                    throw locked(file, "another process");
                }
                if (channel.size() == 0) {
                    syncFolder(file.toRealPath().getParent());
                }
                return new DiskMedium(channel, claim);
            } catch (IOException | RuntimeException e) {
                if (channel != null) {
                    channel.close();
                }
                System.clearProperty(claim);
                throw e;
            }
        } catch (OverlappingFileLockException e) {
            throw locked(file, "this process");
        } catch (NoSuchFileException e) {
            throw new StorageException(
                    "Cannot open " + file + ": its folder does not exist. Create the folder first.", e);
        } catch (AccessDeniedException e) {
            throw new StorageException("Cannot open " + file + ": permission to read and write it is denied.", e);
        } catch (IOException e) {
            throw new StorageException("Cannot open " + file + ": " + e.getMessage() + ".", e);
        }
    }

    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // a lock that every class loader shares
    private static String claim(Path file) throws IOException {
        synchronized (AsynchronousFileChannel.class) {
            try {
                Files.createFile(file);
            } catch (FileAlreadyExistsException expected) {
                // It is opened as it is.
            }
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new StorageException("Cannot open " + file + ": it is a folder. Give the path of a file in it.");
            }
            String claim = OPEN_FILES + (attributes.fileKey() == null ? file.toRealPath() : attributes.fileKey());
            if (System.setProperty(claim, "open") != null) {
                throw locked(file, "this process");
            }
            return claim;
        }
    }

    private static DatabaseLockedException locked(Path file, String holder) {
        return new DatabaseLockedException("Cannot open " + file + ": it is locked, as " + holder
                + " has it open. Close it there first. Within one process, share one Database.");
    }

    /** Makes the name of a new file durable. */
    private static void syncFolder(@Nullable Path folder) {
        boolean interrupted = Thread.interrupted();
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and has no need to.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
            int count = await(channel.read(slice(target, offset + done, length - done), position + done));
            if (count < 0) {
                break;
            }
            done += count;
        }
        return done;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            done += await(channel.write(slice(source, offset + done, length - done), position + done));
        }
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public void resize(long size) throws IOException {
        if (size > channel.size()) {
            write(size - 1, new byte[1], 0, 1);
        } else {
            channel.truncate(size);
        }
    }

    @Override
    public void sync() throws IOException {
        channel.force(false);
    }

    @Override
    public synchronized void close() throws IOException {
        if (channel.isOpen()) {
            try {
                channel.close();
            } finally {
                System.clearProperty(claim);
            }
        }
    }

    private static ByteBuffer slice(byte[] bytes, int offset, int length) {
        return ByteBuffer.wrap(bytes, offset, Math.min(length, MAX_TRANSFER));
    }

    private static int await(Future<Integer> transfer) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return transfer.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException e) {
                    throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
