package dev.rize.blob.store;

import dev.rize.encoding.ValueReader;
import dev.rize.error.CorruptionException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads any range of one blob in one snapshot. It keeps the chunk that it read last. */
public final class BlobReader {
    private static final long NONE = Long.MIN_VALUE;

    private final Spaces spaces;
    private final Table chunks;
    private final long key;
    private final long length;
    private @Nullable Cursor cursor;
    private byte[] buffer = {};

    /** The number of the chunk under the cursor, and where its bytes are. */
    private long loaded = NONE;

    private byte[] row = {};
    private int start;

    private BlobReader(View view, long key, long length) {
        this.spaces = view.spaces();
        this.chunks = Objects.requireNonNull(view.catalog().table(BlobRows.CHUNKS.name()));
        this.key = key;
        this.length = length;
    }

    /** Null if the key has no blob. */
    public static @Nullable BlobReader find(View view, long key) {
        Table heads = view.catalog().table(BlobRows.HEADS.name());
        if (heads == null) {
            return null;
        }
        byte[] head = view.spaces().get(heads.space(), BlobRows.headKey(key));
        return head != null && heads.decode(head)[BlobRows.LENGTH] instanceof Long length
                ? new BlobReader(view, key, length)
                : null;
    }

    public long length() {
        return length;
    }

    /** Copies a range that lies within the blob. */
    public void read(long offset, byte[] target, int at, int count) {
        for (int done = 0; done < count; ) {
            long number = Chunks.numberAt(offset + done);
            int within = (int) (offset + done - Chunks.startOf(number));
            int part = Math.min(count - done, Chunks.sizeOf(number) - within);
            if (number != loaded) {
                load(number);
            }
            System.arraycopy(row, start + within, target, at + done, part);
            done += part;
        }
    }

    private void load(long number) {
        byte[] chunkKey = BlobRows.chunkKey(key, number);
        if (cursor == null || number != loaded + 1) {
            cursor = spaces.scan(chunks.space(), chunkKey, null);
        }
        loaded = NONE;
        long offset = Chunks.startOf(number);
        if (!cursor.next() || !Arrays.equals(cursor.key(), chunkKey)) {
            throw damaged(offset);
        }
        ValueReader in = rowUnder(cursor, number);
        int size;
        try {
            size = BlobRows.seekBytes(in);
        } catch (RuntimeException e) {
            throw chunks.undecodable(e);
        }
        if (size != Math.min(Chunks.sizeOf(number), length - offset)) {
            throw damaged(offset);
        }
        loaded = number;
        start = in.position();
    }

    /** A small chunk is read where it lies in its leaf. Large ones share a buffer. */
    private ValueReader rowUnder(Cursor chunk, long number) {
        if (Chunks.isSmall(number)) {
            row = chunk.valueArray();
            return new ValueReader(row, chunk.valueOffset(), chunk.valueLength());
        }
        if (buffer.length < chunk.valueLength()) {
            buffer = new byte[chunk.valueLength()];
        }
        chunk.copyValue(buffer);
        row = buffer;
        return new ValueReader(row, 0, chunk.valueLength());
    }

    private CorruptionException damaged(long offset) {
        return new CorruptionException("The blob " + key + " has lost the chunk that starts at byte " + offset
                + ". Its other ranges may still be read. Write the blob again, or restore a backup.");
    }
}
