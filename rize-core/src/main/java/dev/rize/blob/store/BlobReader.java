package dev.rize.blob.store;

import dev.rize.encoding.ValueReader;
import dev.rize.error.CorruptionException;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads any range of one blob in one snapshot. It keeps the chunk that it read last. */
public final class BlobReader {
    private final Spaces spaces;
    private final Table chunks;
    private final long key;
    private final long length;
    private long loaded = -1;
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
            long number = (offset + done) / BlobRows.CHUNK_BYTES;
            int within = (int) ((offset + done) % BlobRows.CHUNK_BYTES);
            int part = Math.min(count - done, BlobRows.CHUNK_BYTES - within);
            if (number != loaded) {
                load(number);
            }
            System.arraycopy(row, start + within, target, at + done, part);
            done += part;
        }
    }

    private void load(long number) {
        byte[] stored = spaces.get(chunks.space(), BlobRows.chunkKey(key, number));
        long offset = number * BlobRows.CHUNK_BYTES;
        if (stored == null) {
            throw damaged(offset);
        }
        var in = new ValueReader(stored);
        int size;
        try {
            size = BlobRows.seekBytes(in);
        } catch (RuntimeException e) {
            throw chunks.undecodable(e);
        }
        if (size != Math.min(BlobRows.CHUNK_BYTES, length - offset)) {
            throw damaged(offset);
        }
        loaded = number;
        row = stored;
        start = in.position();
    }

    private CorruptionException damaged(long offset) {
        return new CorruptionException("The blob " + key + " has lost the chunk that starts at byte " + offset
                + ". Its other ranges may still be read. Write the blob again, or restore a backup.");
    }
}
