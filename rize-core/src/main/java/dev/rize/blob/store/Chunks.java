package dev.rize.blob.store;

/**
 * Where the chunks of a blob lie in it. The first ones each fit a leaf, so a small blob commits by one write to the log and is
 * read from the cache. The later ones each fill a chain, which is read in one call and pushes nothing out of the cache.
 */
final class Chunks {
    private static final int SMALL_COUNT = 64;

    /** A leaf holds 4,046 bytes of key and row. */
    private static final int SMALL_BYTES = 4046 - 30;

    /** With the rest of its row, it fills 16 pages that hold 4,055 bytes each. */
    private static final int LARGE_BYTES = 16 * 4055 - 32;

    private static final long FIRST_LARGE_BYTE = (long) SMALL_COUNT * SMALL_BYTES;

    private Chunks() {}

    static boolean isSmall(long number) {
        return number < SMALL_COUNT;
    }

    /** The bytes of a chunk that is not a blob's last. */
    static int sizeOf(long number) {
        return isSmall(number) ? SMALL_BYTES : LARGE_BYTES;
    }

    static long startOf(long number) {
        return isSmall(number) ? number * SMALL_BYTES : FIRST_LARGE_BYTE + (number - SMALL_COUNT) * LARGE_BYTES;
    }

    static long numberAt(long offset) {
        return offset < FIRST_LARGE_BYTE
                ? offset / SMALL_BYTES
                : SMALL_COUNT + (offset - FIRST_LARGE_BYTE) / LARGE_BYTES;
    }
}
