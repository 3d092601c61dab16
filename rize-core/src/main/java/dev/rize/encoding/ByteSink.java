package dev.rize.encoding;

import dev.rize.error.LimitException;
import java.util.Arrays;

/** A growing array of bytes, no larger than a row may be. */
public abstract class ByteSink {
    private static final int MAX_BYTES = 256 << 20;

    byte[] bytes;
    int size;

    ByteSink(int capacity) {
        bytes = new byte[capacity];
    }

    public final int size() {
        return size;
    }

    /** Starts again, and lets go of a buffer that one large value has grown. */
    public final void reset() {
        size = 0;
        if (bytes.length > 1 << 16) {
            bytes = new byte[256];
        }
    }

    public final byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Whether the bytes written so far are the first of the array. */
    public final boolean begins(byte[] other) {
        return size <= other.length && Arrays.equals(bytes, 0, size, other, 0, size);
    }

    final void put(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    final void put(byte[] values) {
        reserve(values.length);
        System.arraycopy(values, 0, bytes, size, values.length);
        size += values.length;
    }

    /** The low bytes of a number, most significant first. */
    final void putFixed(long value, int count) {
        reserve(count);
        for (int shift = (count - 1) * 8; shift >= 0; shift -= 8) {
            bytes[size++] = (byte) (value >>> shift);
        }
    }

    /** UTF-8 extended to lone surrogates, so that any string survives, with {@code bias} added to each byte. */
    final void putCodePoints(String text, int bias) {
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            int length = utf8Length(point);
            reserve(length);
            int shift = 6 * (length - 1);
            bytes[size++] = (byte) ((length == 1 ? point : 0xF00 >> length | point >> shift) + bias);
            while (shift > 0) {
                shift -= 6;
                bytes[size++] = (byte) ((0x80 | (point >> shift & 0x3F)) + bias);
            }
        }
    }

    static int utf8Length(int point) {
        return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    }

    final void reserve(long more) {
        if (more > bytes.length - size) {
            grow(size + more);
        }
    }

    private void grow(long needed) {
        if (needed > MAX_BYTES) {
            throw new LimitException("A row is larger than 256 MiB. Split its content over several rows.");
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, Math.max(needed + 64, 2L * bytes.length)));
    }
}
