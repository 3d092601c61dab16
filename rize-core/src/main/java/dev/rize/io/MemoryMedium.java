package dev.rize.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file on the heap, in chunks, so that it grows without copying and may pass 2 GiB. */
public final class MemoryMedium implements Medium {
    private static final int CHUNK = 64 << 10;

    private final List<byte[]> chunks = new ArrayList<>();
    private long size;

    @Override
    public synchronized int read(long position, byte[] target, int offset, int length) {
        int count = (int) Math.max(0, Math.min(length, size - position));
        copy(position, target, offset, count, false);
        return count;
    }

    @Override
    public synchronized void write(long position, byte[] source, int offset, int length) {
        resize(Math.max(size, position + length));
        copy(position, source, offset, length, true);
    }

    @Override
    public synchronized long size() {
        return size;
    }

    @Override
    public synchronized void resize(long newSize) {
        int count = (int) ((newSize + CHUNK - 1) / CHUNK);
        while (chunks.size() < count) {
            chunks.add(new byte[CHUNK]);
        }
        chunks.subList(count, chunks.size()).clear();
        if (newSize < size && newSize % CHUNK != 0) {
            Arrays.fill(chunks.get(count - 1), (int) (newSize % CHUNK), CHUNK, (byte) 0);
        }
        size = newSize;
    }

    @Override
    public void sync() {}

    @Override
    public void close() {
        resize(0);
    }

    private void copy(long position, byte[] array, int offset, int length, boolean intoFile) {
        for (int done = 0; done < length; ) {
            byte[] chunk = chunks.get((int) ((position + done) / CHUNK));
            int at = (int) ((position + done) % CHUNK);
            int count = Math.min(length - done, CHUNK - at);
            if (intoFile) {
                System.arraycopy(array, offset + done, chunk, at, count);
            } else {
                System.arraycopy(chunk, at, array, offset + done, count);
            }
            done += count;
        }
    }
}
