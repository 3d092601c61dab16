package dev.rize.cluster.remote;

import dev.rize.io.Medium;
import dev.rize.io.MemoryMedium;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that need not last: the first mebibyte on the heap, and the rest in a temporary file that only its owner can read. */
final class SpillMedium implements Medium {
    private static final int IN_MEMORY = 1 << 20;

    private final Medium head = new MemoryMedium();
    private @Nullable RandomAccessFile tail;
    private @Nullable Path undeleted;

    synchronized boolean hasSpilled() {
        return tail != null;
    }

    @Override
    public synchronized int read(long position, byte[] into, int offset, int length) throws IOException {
        int available = (int) Math.max(0, Math.min(length, size() - position));
        int first = inHead(position, available);
        Arrays.fill(into, offset + head.read(position, into, offset, first), offset + first, (byte) 0);
        if (first < available) {
            RandomAccessFile file = tail();
            file.seek(position + first - IN_MEMORY);
            file.readFully(into, offset + first, available - first);
        }
        return available;
    }

    @Override
    public synchronized void write(long position, byte[] from, int offset, int length) throws IOException {
        int first = inHead(position, length);
        if (first > 0) {
            head.write(position, from, offset, first);
        }
        if (first < length) {
            RandomAccessFile file = tail();
            file.seek(position + first - IN_MEMORY);
            file.write(from, offset + first, length - first);
        }
    }

    @Override
    public synchronized long size() throws IOException {
        return tail == null || tail.length() == 0 ? head.size() : IN_MEMORY + tail.length();
    }

    @Override
    public synchronized void truncate(long size) throws IOException {
        head.truncate(size);
        if (tail != null) {
            tail.setLength(Math.min(tail.length(), Math.max(0, size - IN_MEMORY)));
        }
    }

    @Override
    public void sync() {}

    @Override
    public synchronized void close() throws IOException {
        head.close();
        if (tail != null) {
            tail.close();
        }
        if (undeleted != null) {
            Files.deleteIfExists(undeleted);
        }
    }

    private static int inHead(long position, int length) {
        return (int) Math.max(0, Math.min(length, IN_MEMORY - position));
    }

    private RandomAccessFile tail() throws IOException {
        if (tail == null) {
            Path path = Files.createTempFile("rize-", ".spill");
            tail = new RandomAccessFile(path.toFile(), "rw");
            // Where an open file can lose its name, not even a kill leaves it behind.
            undeleted = path.toFile().delete() ? null : path;
        }
        return tail;
    }
}
