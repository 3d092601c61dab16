package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Spaces;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries with {@code from <= key < to}, where a null {@code to} has no end. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are never changed
public record KeyRange(byte[] from, byte @Nullable [] to) {
    public static KeyRange startingWith(byte[] prefix) {
        return new KeyRange(prefix, KeyWriter.after(prefix));
    }

    /** About how many entries some ranges have, by the estimates of no more than so many of them. */
    static double entriesIn(Spaces spaces, int space, List<KeyRange> ranges, int mostSampled) {
        int samples = Math.min(ranges.size(), mostSampled);
        double entries = 0;
        for (int i = 0; i < samples; i++) {
            KeyRange range = ranges.get((int) ((long) i * ranges.size() / samples));
            entries += (double) spaces.estimate(space, range.from, range.to) * ranges.size() / samples;
        }
        return entries;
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
