package dev.rize.storage.page;

import java.util.zip.CRC32C;

/** The sizes and kinds of pages, and the trailer that seals a page or a log batch to its place. */
public final class Page {
    public static final int SIZE = 4096;

    /** Room for an AES-GCM nonce and tag. A plain file keeps the place and a checksum there. */
    public static final int TRAILER = 28;

    /** Where the content of a page ends. */
    public static final int END = SIZE - TRAILER;

    /** The first page after the two header slots. */
    public static final int FIRST = 2;

    /** The most pages moved by one read or write of a long run. */
    public static final int TRANSFER = 64;

    public static final byte LEAF = 1;
    public static final byte BRANCH = 2;
    public static final byte CHAIN = 3;

    private Page() {}

    /** The number of pages that hold so many bytes. */
    public static int covering(long bytes) {
        return (int) ((bytes + SIZE - 1) / SIZE);
    }

    /** Fills in the trailer at the end of a range, and returns the checksum. */
    public static int seal(byte[] bytes, int offset, int length, int place) {
        Bytes.putInt(bytes, offset + length - 8, place);
        int checksum = compute(bytes, offset, length);
        Bytes.putInt(bytes, offset + length - 4, checksum);
        return checksum;
    }

    /** Whether a range is as it was sealed, and was sealed for this place. */
    public static boolean isIntact(byte[] bytes, int offset, int length, int place) {
        return Bytes.getInt(bytes, offset + length - 8) == place
                && checksum(bytes, offset, length) == compute(bytes, offset, length);
    }

    /** The checksum that a sealed range carries. */
    public static int checksum(byte[] bytes, int offset, int length) {
        return Bytes.getInt(bytes, offset + length - 4);
    }

    private static int compute(byte[] bytes, int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, offset, length - 4);
        return (int) crc.getValue();
    }
}
