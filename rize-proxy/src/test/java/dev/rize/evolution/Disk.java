package dev.rize.evolution;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import java.util.Random;

/** A file on the heap whose syncs can be held or failed, and that can say what a power cut might leave of it. */
public final class Disk extends FileChannel {
    private static final int SECTOR = 512;

    /** Runs before a sync, and fails it by throwing. */
    public interface Hook {
        void run() throws IOException;
    }

    private volatile Hook beforeSync = () -> {};
    private byte[] visible;
    private byte[] durable;
    private int position;
    private long nonZeroBytesWritten;

    public Disk() {
        this(new byte[0]);
    }

    public Disk(byte[] content) {
        visible = content.clone();
        durable = content.clone();
    }

    public void beforeSync(Hook hook) {
        beforeSync = hook;
    }

    public synchronized byte[] content() {
        return visible.clone();
    }

    /** What a power cut leaves if no unsynced write arrives. */
    public synchronized byte[] synced() {
        return durable.clone();
    }

    /** What a power cut leaves if each unsynced sector arrives with some probability. */
    synchronized byte[] afterPowerCut(Random random, double probability) {
        byte[] image = Arrays.copyOf(durable, random.nextDouble() < probability ? visible.length : durable.length);
        int end = Math.min(image.length, visible.length);
        for (int at = 0; at < end; at += SECTOR) {
            if (random.nextDouble() < probability) {
                System.arraycopy(visible, at, image, at, Math.min(SECTOR, end - at));
            }
        }
        return image;
    }

    synchronized long nonZeroBytesWritten() {
        return nonZeroBytesWritten;
    }

    @Override
    public void force(boolean metadata) throws IOException {
        byte[] covered = content();
        beforeSync.run();
        synchronized (this) {
            durable = covered;
        }
    }

    @Override
    public synchronized int read(ByteBuffer into) {
        int count = Math.min(into.remaining(), visible.length - position);
        into.put(visible, position, count);
        position += count;
        return count;
    }

    @Override
    public synchronized int write(ByteBuffer from) {
        int count = from.remaining();
        if (position + count > visible.length) {
            visible = Arrays.copyOf(visible, position + count);
        }
        from.get(visible, position, count);
        for (int end = position + count; position < end; position++) {
            nonZeroBytesWritten += visible[position] == 0 ? 0 : 1;
        }
        return count;
    }

    @Override
    public synchronized FileChannel position(long next) {
        position = Math.toIntExact(next);
        return this;
    }

    @Override
    public synchronized long position() {
        return position;
    }

    @Override
    public synchronized long size() {
        return visible.length;
    }

    @Override
    public synchronized FileChannel truncate(long size) {
        visible = Arrays.copyOf(visible, (int) Math.min(size, visible.length));
        return this;
    }

    @Override
    protected void implCloseChannel() {}

    @Override
    public long read(ByteBuffer[] into, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int read(ByteBuffer into, long at) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long write(ByteBuffer[] from, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int write(ByteBuffer from, long at) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferTo(long at, long count, WritableByteChannel target) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long at, long count) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long at, long size) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock lock(long at, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock tryLock(long at, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }
}
