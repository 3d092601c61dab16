package dev.rize.blob;

import dev.rize.blob.store.BlobKeys;
import dev.rize.blob.store.BlobReader;
import dev.rize.blob.store.BlobStream;
import dev.rize.blob.store.BlobWriter;
import dev.rize.blob.store.Content;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.query.run.ResultStream;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/**
 * Bytes of any length under generated keys. Keys start at 1, and one that was committed is never given out again. Each read
 * sees one snapshot. Blobs are thread-safe on a database, where each write is one commit. Of two ordinary groups that write
 * one blob, the later to commit gets a {@code ConflictException}.
 *
 * <pre>{@code
 * long key = db.blobs().add(Files.newInputStream(video));
 * byte[] header = db.blobs().read(key, 0, 16).orElseThrow();
 * }</pre>
 */
public final class Blobs {
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    private final Store store;

    /**
     * Called by {@code DataStore.blobs()}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public Blobs(Store store) {
        this.store = store;
    }

    /** Stores a copy of some bytes, and returns their key. */
    public long add(byte[] content) {
        return add(Content.of(content), OnConflict.REPEAT);
    }

    /**
     * Stores what is left of a stream, a piece at a time, and returns its key. It does not close the stream. On a database it
     * holds the write lock while it reads. If the stream throws, nothing is stored.
     *
     * @throws java.io.UncheckedIOException with the stream's {@code IOException}
     */
    public long add(InputStream content) {
        return add(Content.of(content), OnConflict.FAIL);
    }

    /** A key for {@link #update} to fill later. Until then it has no blob. */
    public long reserve() {
        return BlobWriter.run(store, OnConflict.REPEAT, BlobWriter::reserve);
    }

    /**
     * Replaces a blob, or fills a reserved key.
     *
     * @throws dev.rize.error.ConstraintException if the key was never given out, or was removed
     */
    public void update(long key, byte[] content) {
        update(key, Content.of(content), OnConflict.REPEAT);
    }

    /** The same from a stream, which is read as by {@link #add(InputStream)}. If it throws, the blob stays as it was. */
    public void update(long key, InputStream content) {
        update(key, Content.of(content), OnConflict.FAIL);
    }

    /** Removes a blob or a reservation, and says whether there was one. */
    public boolean remove(long key) {
        return BlobWriter.run(store, OnConflict.REPEAT, writer -> writer.delete(key));
    }

    /**
     * The whole of a blob, if there is one.
     *
     * @throws LimitException if it is too long for an array
     */
    public Optional<byte[]> read(long key) {
        return readRange(key, 0, Long.MAX_VALUE);
    }

    /** Up to so many bytes of a blob, if there is one: fewer at its end, and none past it. It reads only what it needs. */
    public Optional<byte[]> read(long key, long offset, int length) {
        if (offset < 0 || length < 0) {
            throw new IllegalArgumentException("The offset and the length of a read cannot be negative.");
        }
        return readRange(key, offset, length);
    }

    /**
     * A stream of a blob as it is now, if there is one. It holds a snapshot until it is closed, skips without reading, and
     * serves one thread. One that comes from a group ends with the group's transaction.
     */
    public Optional<InputStream> open(long key) {
        return BlobStream.open(store, key);
    }

    /** The number of bytes of a blob, if there is one. */
    public OptionalLong length(long key) {
        try (View view = store.read()) {
            BlobReader reader = BlobReader.find(view, key);
            return reader == null ? OptionalLong.empty() : OptionalLong.of(reader.length());
        }
    }

    /** Whether a key has a blob. One that is only reserved has none. */
    public boolean contains(long key) {
        return length(key).isPresent();
    }

    /** The keys that have blobs, ascending. The stream holds a snapshot until it ends or is closed. */
    public LongStream keys() {
        return ResultStream.over(store, "a stream of the keys of blobs", BlobKeys::in)
                .mapToLong(Long::longValue);
    }

    private long add(Content content, OnConflict onConflict) {
        return BlobWriter.run(store, onConflict, writer -> writer.create(content));
    }

    private void update(long key, Content content, OnConflict onConflict) {
        if (!BlobWriter.run(store, onConflict, writer -> writer.update(key, content))) {
            throw new ConstraintException("Cannot update the blob " + key
                    + ": that key was never given out, or was removed. Call add or reserve for a new one.");
        }
    }

    private Optional<byte[]> readRange(long key, long offset, long most) {
        try (View view = store.read()) {
            BlobReader reader = BlobReader.find(view, key);
            if (reader == null) {
                return Optional.empty();
            }
            long length = Math.max(0, Math.min(most, reader.length() - offset));
            if (length > MAX_ARRAY) {
                throw new LimitException("An array cannot hold " + length + " bytes of the blob " + key
                        + ". Use open, or read a range.");
            }
            byte[] bytes = new byte[(int) length];
            reader.read(offset, bytes, 0, bytes.length);
            return Optional.of(bytes);
        }
    }
}
