package dev.rize.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Reads another medium and never changes it: writes stay on the heap. So a log can be replayed on read-only media. */
public final class ShadowMedium implements Medium {
    private static final int BLOCK = 4096;

    private final Medium source;
    private final Map<Long, byte[]> written = new HashMap<>();
    private long writtenEnd;

    public ShadowMedium(Medium source) {
        this.source = source;
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) throws IOException {
        int fromSource = source.read(position, into, offset, length);
        synchronized (this) {
            int count = (int) Math.max(fromSource, Math.min(length, writtenEnd - position));
            Arrays.fill(into, offset + fromSource, offset + count, (byte) 0);
            for (int done = 0; done < count && !written.isEmpty(); ) {
                int at = (int) ((position + done) % BLOCK);
                int step = Math.min(count - done, BLOCK - at);
                byte[] block = written.get((position + done) / BLOCK);
                if (block != null) {
                    System.arraycopy(block, at, into, offset + done, step);
                }
                done += step;
            }
            return count;
        }
    }

    @Override
    public synchronized void write(long position, byte[] from, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            long number = (position + done) / BLOCK;
            int at = (int) ((position + done) % BLOCK);
            int step = Math.min(length - done, BLOCK - at);
            byte[] block = new byte[BLOCK];
            if (step < BLOCK) {
                read(number * BLOCK, block, 0, BLOCK);
            }
            System.arraycopy(from, offset + done, block, at, step);
            written.put(number, block);
            done += step;
        }
        writtenEnd = Math.max(writtenEnd, position + length);
    }

    @Override
    public synchronized long size() throws IOException {
        return Math.max(source.size(), writtenEnd);
    }

    @Override
    public void truncate(long size) throws IOException {
        throw new IOException("the medium is read-only");
    }

    @Override
    public void sync() {}

    @Override
    public void close() throws IOException {
        source.close();
    }
}
