package dev.rize.series.store;

import dev.rize.encoding.KeyWriter;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows whose index has a key with {@code from <= key < to}, in a direction and up to a number.
 *
 * @param to null for no end
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are never changed
public record Window(byte[] from, byte @Nullable [] to, boolean backward, long limit) {
    static final byte[] START = {};

    public static final Window ALL = new Window(START, null, false, Long.MAX_VALUE);

    /** The least key above all that begin with this one. */
    public static byte[] beyond(byte[] key) {
        return Objects.requireNonNull(KeyWriter.after(key), "no key of a value is all ones");
    }

    public Window atLeast(byte[] key) {
        return Arrays.compareUnsigned(key, from) > 0 ? new Window(key, to, backward, limit) : this;
    }

    public Window below(byte[] key) {
        return to == null || Arrays.compareUnsigned(key, to) < 0 ? new Window(from, key, backward, limit) : this;
    }

    public Window descending() {
        return new Window(from, to, true, limit);
    }

    public Window atMost(long rows) {
        return new Window(from, to, backward, Math.min(limit, rows));
    }

    boolean isEmpty() {
        return limit == 0 || (to != null && Arrays.compareUnsigned(from, to) >= 0);
    }
}
