package dev.rize.series.block;

import java.util.Arrays;

/** Reads what a {@link BlockOutput} wrote, and never past the end of its block or section. */
final class BlockInput {
    private final byte[] bytes;
    private final int end;
    private int position;

    BlockInput(byte[] block) {
        this(block, 0, block.length - BlockOutput.PADDING);
    }

    private BlockInput(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.position = start;
        this.end = end;
    }

    static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    boolean hasMore() {
        return position != end;
    }

    int readByte() {
        return bytes[take(1)] & 0xFF;
    }

    boolean readFlag() {
        int flag = readByte();
        check(flag <= 1, "a flag is neither 0 nor 1");
        return flag == 1;
    }

    long readUnsigned() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            long group = readByte();
            value |= (group & 0x7F) << shift;
            if (group < 0x80) {
                return value;
            }
        }
        throw new IllegalStateException("a number has no end");
    }

    long readSigned() {
        long zigzag = readUnsigned();
        return zigzag >>> 1 ^ -(zigzag & 1);
    }

    /** A number from 0 to a bound. */
    int readUpTo(int most) {
        long value = readUnsigned();
        check(value >= 0 && value <= most, "a count is out of range");
        return (int) value;
    }

    byte[] readBytes() {
        int start = take(readUpTo(Integer.MAX_VALUE));
        return Arrays.copyOfRange(bytes, start, position);
    }

    void readBits(long[] values, int from, int to, long least, int width) {
        check(width <= BlockOutput.MAX_PACKED_WIDTH || width == Long.SIZE, "a width is out of range");
        int start = take(((to - from) * width + 7) >>> 3);
        if (width == 0) {
            Arrays.fill(values, from, to, least);
            return;
        }
        byte[] source = bytes;
        long mask = -1L >>> -width;
        for (int i = from, bit = 0; i < to; i++, bit += width) {
            long word = (long) BlockOutput.WORDS.get(source, start + (bit >>> 3));
            values[i] = least + (word >>> (bit & 7) & mask);
        }
    }

    /** Passes over a section, and returns a reader of it. */
    BlockInput section() {
        int start = take((int) BlockOutput.LENGTHS.get(bytes, take(Integer.BYTES)));
        return new BlockInput(bytes, start, position);
    }

    private int take(int count) {
        check(count >= 0 && count <= end - position, "a column runs past its end");
        position += count;
        return position - count;
    }
}
