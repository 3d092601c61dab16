package dev.rize.series;

/**
 * An application's own compression of blocks. It is given each block in the raw format, column by column with eight bytes a
 * number. Rize decodes what it has encoded once before storing it, and refuses the write if that differs.
 *
 * <p>A codec must be thread-safe if its series is used by several threads.
 */
public interface BlockCodec {
    /** Is stored with each block. A reader must give a codec of the same name; Rize never loads one. */
    String name();

    /** The bytes to store for a raw block. */
    byte[] encode(byte[] raw);

    /** The raw block, which has a known length. Throws any runtime exception if the bytes make no sense. */
    byte[] decode(byte[] encoded, int rawLength);
}
