package dev.rize.fuzz;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.io.ChannelMedium;
import dev.rize.io.Medium;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** The bytes of a database file, on the heap. They outlast closing, so it can be opened again. */
final class Image implements SeekableByteChannel {
    /** The least, since each input has a log made and filled with zeros. */
    private static final int LOG_BYTES = 32 << 10;

    private byte[] bytes;
    private int size;
    private int position;

    Image(byte[] content) {
        bytes = content.clone();
        size = content.length;
    }

    byte[] content() {
        return Arrays.copyOf(bytes, size);
    }

    Medium medium() {
        return new ChannelMedium(this);
    }

    Engine openEngine() {
        return Engine.open(medium(), "image", EngineOptions.defaults().withLogBytes(LOG_BYTES));
    }

    Database openDatabase() {
        return Rize.builder().channel(this).open();
    }

    @Override
    public int read(ByteBuffer target) {
        if (position >= size) {
            return -1;
        }
        int count = Math.min(target.remaining(), size - position);
        target.put(bytes, position, count);
        position += count;
        return count;
    }

    @Override
    public int write(ByteBuffer source) {
        int count = source.remaining();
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
    public Image position(long next) {
        position = (int) Math.min(next, Integer.MAX_VALUE);
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Image truncate(long length) {
        int kept = (int) Math.min(size, length);
        Arrays.fill(bytes, kept, size, (byte) 0);
        size = kept;
        return this;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
