package dev.rize.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * Keeps the bytes in a channel that the application supplies, and closes it when it is closed.
 *
 * <p>A {@link FileChannel} is forced at each sync, so commits survive a power cut. Any other channel has no way to
 * sync: a commit is then as durable as that channel's completed writes, and safe from a crash only if the channel
 * stores them in order. Nothing is locked, so the application must keep other users away.
 *
 * <p>An interrupt that is pending when a call starts is hidden from the channel and restored afterwards. One that
 * arrives during a call closes an interruptible channel, after which the database must be reopened.
 */
public final class ChannelMedium implements Medium {
    private static final int GAP_STEP = 1 << 16;

    private final SeekableByteChannel channel;

    public ChannelMedium(SeekableByteChannel channel) {
        this.channel = channel;
    }

    @Override
    public synchronized int read(long position, byte[] into, int offset, int length) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            int available = (int) Math.max(0, Math.min(length, channel.size() - position));
            if (available == 0) {
                return 0;
            }
            ByteBuffer buffer = ByteBuffer.wrap(into, offset, available);
            channel.position(position);
            while (buffer.hasRemaining()) {
                if (channel.read(buffer) < 0) {
                    break;
                }
            }
            return buffer.position() - offset;
        } finally {
            restore(interrupted);
        }
    }

    @Override
    public synchronized void write(long position, byte[] from, int offset, int length) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            // A channel leaves the content of a gap unspecified.
            for (long end = channel.size(); end < position; end += GAP_STEP) {
                writeFully(end, ByteBuffer.allocate((int) Math.min(GAP_STEP, position - end)));
            }
            writeFully(position, ByteBuffer.wrap(from, offset, length));
        } catch (NonWritableChannelException e) {
            throw new IOException("the channel is read-only, and must be open for reading and writing", e);
        } finally {
            restore(interrupted);
        }
    }

    private void writeFully(long position, ByteBuffer buffer) throws IOException {
        channel.position(position);
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    @Override
    public synchronized long size() throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            return channel.size();
        } finally {
            restore(interrupted);
        }
    }

    @Override
    public synchronized void truncate(long size) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            channel.truncate(size);
        } finally {
            restore(interrupted);
        }
    }

    @Override
    public void sync() throws IOException {
        if (channel instanceof FileChannel file) {
            boolean interrupted = Thread.interrupted();
            try {
                file.force(false);
            } finally {
                restore(interrupted);
            }
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
