package dev.rize.endtoend;

import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** A channel that is not a file, and that moves at most 1,000 bytes in a call, as any channel may. */
final class HeapChannel implements SeekableByteChannel {
    private static final int MAX_TRANSFER = 1000;

    private byte[] bytes;
    private int size;
    private int position;
    private boolean open = true;

    HeapChannel(byte[] content) {
        bytes = content.clone();
        size = content.length;
    }

    byte[] content() {
        return Arrays.copyOf(bytes, size);
    }

    @Override
    public int read(ByteBuffer target) {
        if (position >= size) {
            return -1;
        }
        int count = Math.min(MAX_TRANSFER, Math.min(target.remaining(), size - position));
        target.put(bytes, position, count);
        position += count;
        return count;
    }

    @Override
    public int write(ByteBuffer source) {
        int count = Math.min(MAX_TRANSFER, source.remaining());
        if (position + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (position + count));
        }
        source.get(bytes, position, count);
        position += count;
        size = Math.max(size, position);
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long next) {
        position = Math.toIntExact(next);
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        size = (int) Math.min(size, length);
        position = (int) Math.min(position, length);
        return this;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
    }
}
