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
        return number -> Arrays.copyOfRange(
                bytes, (int) Chunks.startOf(number), (int) Math.min(bytes.length, Chunks.startOf(number + 1)));
    }

    static Content of(InputStream stream) {
        Objects.requireNonNull(stream, "content");
        return number -> {
            try {
                byte[] chunk = new byte[Chunks.sizeOf(number)];
                int length = stream.readNBytes(chunk, 0, chunk.length);
                return length == chunk.length ? chunk : Arrays.copyOf(chunk, length);
            } catch (IOException e) {
                throw new UncheckedIOException("The source of a blob failed, and nothing of it was stored.", e);
            }
        };
    }
}
