package dev.rize.storage.tree;

import java.util.Arrays;

/** Comparisons of keys. Most keys are a few bytes, for which a plain loop beats the JDK's vectorized search. */
final class Keys {
    private static final int SHORT = 8;

    private Keys() {}

    /** The number of leading bytes that two ranges, each {@code length} long, have in common. */
    static int shared(byte[] a, int aFrom, byte[] b, int bFrom, int length) {
        if (length > SHORT) {
            int mismatch = Arrays.mismatch(a, aFrom, aFrom + length, b, bFrom, bFrom + length);
            return mismatch < 0 ? length : mismatch;
        }
        int same = 0;
        while (same < length && a[aFrom + same] == b[bFrom + same]) {
            same++;
        }
        return same;
    }

    static int shared(byte[] a, byte[] b) {
        return shared(a, 0, b, 0, Math.min(a.length, b.length));
    }

    static int compare(byte[] a, int aFrom, int aLength, byte[] b, int bFrom, int bLength) {
        int length = Math.min(aLength, bLength);
        int same = shared(a, aFrom, b, bFrom, length);
        return same == length ? aLength - bLength : (a[aFrom + same] & 0xFF) - (b[bFrom + same] & 0xFF);
    }

    static int compare(byte[] a, byte[] b) {
        return compare(a, 0, a.length, b, 0, b.length);
    }

    /** Zero if the key has the prefix; otherwise on which side of all keys with that prefix it lies. */
    static int compareToPrefix(byte[] key, byte[] prefix, int from, int length) {
        return compare(key, 0, Math.min(key.length, length), prefix, from, length);
    }

    /** The first three bytes of a range, padded with zeros. Where two heads differ, they order their keys. */
    static int head(byte[] bytes, int from, int length) {
        return (length > 0 ? (bytes[from] & 0xFF) << 16 : 0)
                | (length > 1 ? (bytes[from + 1] & 0xFF) << 8 : 0)
                | (length > 2 ? bytes[from + 2] & 0xFF : 0);
    }

    /** The shortest key that is above {@code below} and not above {@code above}. */
    static byte[] separator(byte[] below, byte[] above) {
        return Arrays.copyOf(above, shared(below, above) + 1);
    }
}
