package dev.rize.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * A caller's channel. A sync forces a {@link FileChannel} and does nothing on any other. An interrupt that is pending is
 * hidden from the channel; one that arrives during a call may still close it.
 */
public final class ChannelMedium implements Medium {
    private final SeekableByteChannel channel;

    private interface Call {
        long run() throws IOException;
    }

    public ChannelMedium(SeekableByteChannel channel) {
        this.channel = channel;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        return (int) shielded(() -> {
            ByteBuffer buffer = ByteBuffer.wrap(target, offset, length);
            long available = Math.max(0, Math.min(length, channel.size() - position));
            for (int count = 0; count >= 0 && buffer.position() - offset < available; ) {
                count = channel.position(position + buffer.position() - offset).read(buffer);
            }
            return (long) buffer.position() - offset;
        });
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        shielded(() -> {
            extend(position);
            return writeFully(position, ByteBuffer.wrap(source, offset, length));
        });
    }

    @Override
    public long size() throws IOException {
        return shielded(channel::size);
    }

    @Override
    public void resize(long size) throws IOException {
        shielded(() -> {
            extend(size);
            return channel.truncate(size).size();
        });
    }

    @Override
    public void sync() throws IOException {
        if (channel instanceof FileChannel file) {
            shielded(() -> {
                file.force(false);
                return 0;
            });
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    /** A channel leaves it open what a gap holds. */
    private void extend(long size) throws IOException {
        for (long end = channel.size(); end < size; ) {
            end = writeFully(end, ByteBuffer.allocate((int) Math.min(size - end, 64 << 10)));
        }
    }

    private long writeFully(long position, ByteBuffer bytes) throws IOException {
        long end = position + bytes.remaining();
        channel.position(position);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        return end;
    }

    private synchronized long shielded(Call call) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            return call.run();
        } catch (NonReadableChannelException | NonWritableChannelException e) {
            throw new IOException("the channel is not open for both reading and writing", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
