package dev.rize.series.block;

import dev.rize.error.LimitException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Collects the bytes of a block: 7-bit numbers, packed bits, and sections that a reader can pass over. */
final class BlockOutput {
    static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    static final VarHandle LENGTHS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** The widest number that one word holds wherever in a byte it starts. Wider ones take a whole word. */
    static final int MAX_PACKED_WIDTH = 56;

    /** Ends a block, so that its last bits can be read as a word too. */
    static final int PADDING = Long.BYTES - 1;

    private static final int MAX_VARINT = 10;

    private byte[] bytes = new byte[256];
    private int size;

    void writeByte(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    void writeUnsigned(long value) {
        reserve(MAX_VARINT);
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    void writeSigned(long value) {
        writeUnsigned(value << 1 ^ value >> 63);
    }

    void writeBytes(ByteBuffer value) {
        int length = value.remaining();
        writeUnsigned(length);
        reserve(length);
        value.get(value.position(), bytes, size, length);
        size += length;
    }

    /** Writes by how much each value exceeds the least, in so many bits, and fills up the last byte. */
    void writeBits(long[] values, int from, int to, long least, int width) {
        reserve((to - from + 1) * Long.BYTES);
        byte[] target = bytes;
        int at = size;
        int used = 0;
        if (width == Long.SIZE) {
            for (int i = from; i < to; i++, at += Long.BYTES) {
                WORDS.set(target, at, values[i] - least);
            }
        } else if (width > 0) {
            long word = 0;
            for (int i = from; i < to; i++) {
                word |= (values[i] - least) << used;
                WORDS.set(target, at, word);
                used += width;
                at += used >>> 3;
                word >>>= used & ~7;
                used &= 7;
            }
        }
        size = used == 0 ? at : at + 1;
    }

    /** Leaves room for a length, and returns what {@link #endSection} needs to fill it in. */
    int startSection() {
        reserve(Integer.BYTES);
        size += Integer.BYTES;
        return size;
    }

    void endSection(int start) {
        LENGTHS.set(bytes, start - Integer.BYTES, size - start);
    }

    /** Returns the block, and starts another. */
    byte[] finish() {
        byte[] block = Arrays.copyOf(bytes, size + PADDING);
        Arrays.fill(block, size, block.length, (byte) 0);
        size = 0;
        return block;
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            if (more > BlockFormat.MAX_BYTES - PADDING - size) {
                throw new LimitException("A row of a series is larger than 256 MiB. Keep its content in a blob.");
            }
            bytes = Arrays.copyOf(bytes, Math.max(size + more, Math.min(2 * size, BlockFormat.MAX_BYTES - PADDING)));
        }
    }
}
