package dev.rize.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the bytes on the heap, in chunks, so that growing copies nothing and the size may exceed that of an array. */
public final class MemoryMedium implements Medium {
    private static final int CHUNK = 1 << 16;

    private final List<byte[]> chunks = new ArrayList<>();
    private long size;

    @Override
    public synchronized int read(long position, byte[] into, int offset, int length) {
        int available = (int) Math.max(0, Math.min(length, size - position));
        for (int done = 0; done < available; ) {
            long at = position + done;
            int within = (int) (at % CHUNK);
            int step = Math.min(available - done, CHUNK - within);
            System.arraycopy(chunks.get((int) (at / CHUNK)), within, into, offset + done, step);
            done += step;
        }
        return available;
    }

    @Override
    public synchronized void write(long position, byte[] from, int offset, int length) {
        while ((long) chunks.size() * CHUNK < position + length) {
            chunks.add(new byte[CHUNK]);
        }
        for (int done = 0; done < length; ) {
            long at = position + done;
            int within = (int) (at % CHUNK);
            int step = Math.min(length - done, CHUNK - within);
            System.arraycopy(from, offset + done, chunks.get((int) (at / CHUNK)), within, step);
            done += step;
        }
        size = Math.max(size, position + length);
    }

    @Override
    public synchronized long size() {
        return size;
    }

    @Override
    public synchronized void truncate(long newSize) {
        if (newSize >= size) {
            return;
        }
        size = newSize;
        int kept = (int) ((size + CHUNK - 1) / CHUNK);
        chunks.subList(kept, chunks.size()).clear();
        if (size % CHUNK != 0) {
            Arrays.fill(chunks.get(kept - 1), (int) (size % CHUNK), CHUNK, (byte) 0);
        }
    }

    /** Does nothing: memory is as durable as it will ever be. */
    @Override
    public void sync() {}

    /** Discards the bytes. */
    @Override
    public void close() {
        truncate(0);
    }
}
