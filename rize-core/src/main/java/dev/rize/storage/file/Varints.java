package dev.rize.storage.file;

import java.nio.ByteBuffer;

/** Non-negative numbers in groups of seven bits, lowest first. */
public final class Varints {
    private Varints() {}

    public static int length(int value) {
        return value < 1 << 7 ? 1 : value < 1 << 14 ? 2 : (38 - Integer.numberOfLeadingZeros(value)) / 7;
    }

    /** Returns the position after the number. */
    public static int put(byte[] target, int position, int value) {
        int at = position;
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            target[at++] = (byte) (rest | 0x80);
        }
        target[at] = (byte) rest;
        return at + 1;
    }

    public static int get(ByteBuffer in) {
        int group = in.get();
        int value = group & 0x7F;
        for (int shift = 7; group < 0; shift += 7) {
            group = in.get();
            value |= (group & 0x7F) << shift;
        }
        return value;
    }
}
