package dev.rize.blob.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;

/** The bytes of a blob that is being written, one chunk at a time. */
@FunctionalInterface
public interface Content {
    /** The chunk with the next number. A short one, which may be empty, is the last. */
    byte[] chunk(long number);

    static Content of(byte[] bytes) {
        Objects.requireNonNull(bytes, "content");
        return number -> {
            long from = number * BlobRows.CHUNK_BYTES;
            return bytes.length < BlobRows.CHUNK_BYTES
                    ? bytes
                    : Arrays.copyOfRange(bytes, (int) from, (int) Math.min(bytes.length, from + BlobRows.CHUNK_BYTES));
        };
    }

    static Content of(InputStream stream) {
        Objects.requireNonNull(stream, "content");
        byte[] buffer = new byte[BlobRows.CHUNK_BYTES];
        return number -> {
            try {
                return Arrays.copyOf(buffer, stream.readNBytes(buffer, 0, buffer.length));
            } catch (IOException e) {
                throw new UncheckedIOException("The source of a blob failed, and nothing of it was stored.", e);
            }
        };
    }
}
