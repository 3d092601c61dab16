package dev.rize.blob.store;

import dev.rize.query.run.OpenViews;
import dev.rize.table.store.LongReads;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Objects;
import java.util.Optional;

/** A blob as a stream. It lets go of its snapshot when it is closed, or else once it is garbage. */
public final class BlobStream extends InputStream {
    private final BlobReader reader;
    private final Cleaner.Cleanable snapshot;
    private final byte[] single = new byte[1];
    private long position;
    private boolean closed;

    private BlobStream(BlobReader reader, Cleaner.Cleanable snapshot) {
        this.reader = reader;
        this.snapshot = snapshot;
    }

    /** Empty if the key has no blob. */
    public static Optional<InputStream> open(Store store, long key) {
        View view = store.read();
        BlobReader reader = null;
        try {
            reader = BlobReader.find(view, key);
        } finally {
            if (reader == null) {
                view.close();
            }
        }
        if (reader == null) {
            return Optional.empty();
        }
        LongReads.Read read = store.longReads().start("a stream of the blob " + key);
        return Optional.of(new BlobStream(reader, new OpenViews().hold(view, read, reader)));
    }

    @Override
    public int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int at, int most) throws IOException {
        Objects.checkFromIndexSize(at, most, target.length);
        int count = (int) Math.min(most, remaining());
        if (count == 0 && most > 0) {
            return -1;
        }
        try {
            reader.read(position, target, at, count);
        } finally {
            Reference.reachabilityFence(reader);
        }
        position += count;
        return count;
    }

    @Override
    public long skip(long most) throws IOException {
        long count = Math.max(0, Math.min(most, remaining()));
        position += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        return (int) Math.min(Integer.MAX_VALUE, remaining());
    }

    @Override
    public void close() {
        closed = true;
        snapshot.clean();
    }

    private long remaining() throws IOException {
        if (closed) {
            throw new IOException("This stream of a blob is closed. Open another.");
        }
        return reader.length() - position;
    }
}
