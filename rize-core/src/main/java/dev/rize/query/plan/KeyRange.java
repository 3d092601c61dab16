package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The entries with {@code from <= key < to}, where a null {@code to} has no end. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are never changed
public record KeyRange(byte[] from, byte @Nullable [] to) {
    public static KeyRange startingWith(byte[] prefix) {
        return new KeyRange(prefix, KeyWriter.after(prefix));
    }

    public KeyRange atLeast(byte[] key) {
        return Arrays.compareUnsigned(key, from) > 0 ? new KeyRange(key, to) : this;
    }

    public KeyRange below(byte @Nullable [] key) {
        return key != null && (to == null || Arrays.compareUnsigned(key, to) < 0) ? new KeyRange(from, key) : this;
    }

    public boolean isEmpty() {
        return to != null && Arrays.compareUnsigned(from, to) >= 0;
    }

    /** Whether it is all that begins with its start. */
    boolean isPrefix() {
        return Arrays.equals(to, KeyWriter.after(from));
    }
}
