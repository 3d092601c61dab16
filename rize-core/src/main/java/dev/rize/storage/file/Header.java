package dev.rize.storage.file;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The root of a checkpoint.
 *
 * @param sequence rises with every header written
 * @param tick the version of the state that the checkpoint holds
 * @param pages how much of the file it accounts for
 * @param directory the roots of the trees and the free space; of length 0 in a new file
 * @param logPages 0 if the file was closed cleanly
 * @param salt tells the batches of this checkpoint's log from whatever its pages held before
 */
public record Header(long sequence, long tick, long pages, Pointer directory, long logPage, int logPages, long salt) {
    /** The pages that the two copies take. */
    public static final int SLOTS = 2;

    static final int BYTES = 512;
    static final int FORMAT = 1;
    static final Header NEW = new Header(0, 0, SLOTS, new Pointer(0, 0, 0), 0, 0, 0);

    private static final byte[] MAGIC = {(byte) 0x89, 'R', 'I', 'Z', 'E', '\r', '\n', 0x1A};
    private static final int CHECKSUM_AT = BYTES - Integer.BYTES;

    static boolean hasMagic(byte[] slot) {
        return Arrays.equals(slot, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static boolean isIntact(byte[] slot) {
        return hasMagic(slot) && ByteBuffer.wrap(slot).getInt(CHECKSUM_AT) == PageFile.checksum(slot, 0, CHECKSUM_AT);
    }

    static int format(byte[] slot) {
        return ByteBuffer.wrap(slot).getInt(8);
    }

    /** Features that a reader has to know. Optional ones, in the next field, may be ignored. */
    static int requiredFeatures(byte[] slot) {
        return ByteBuffer.wrap(slot).getInt(12);
    }

    static Header decode(byte[] slot) {
        ByteBuffer in = ByteBuffer.wrap(slot).position(20);
        return new Header(
                in.getLong(),
                in.getLong(),
                in.getLong(),
                new Pointer(in.getLong(), in.getInt(), in.getInt()),
                in.getLong(),
                in.getInt(),
                in.getLong());
    }

    byte[] encode() {
        ByteBuffer out =
                ByteBuffer.allocate(BYTES).put(MAGIC).putInt(FORMAT).putInt(0).putInt(0);
        out.putLong(sequence).putLong(tick).putLong(pages);
        out.putLong(directory.page()).putInt(directory.length()).putInt(directory.checksum());
        out.putLong(logPage).putInt(logPages).putLong(salt);
        return out.putInt(CHECKSUM_AT, PageFile.checksum(out.array(), 0, CHECKSUM_AT))
                .array();
    }
}
