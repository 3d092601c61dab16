package dev.rize.format.reader;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** Builds the bytes that the format prescribes, to compare them with those of a file. */
final class Output {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    static byte[] sha256(byte[] content) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(content);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static byte[] flipped(byte[] content) {
        var out = new Output();
        for (byte each : content) {
            out.oneByte(~each);
        }
        return out.toArray();
    }

    static byte[] cut(byte[] content, int most) {
        return Arrays.copyOf(content, Math.min(most, content.length));
    }

    Output oneByte(long value) {
        bytes.write((int) value);
        return this;
    }

    Output bytes(byte[] content) {
        bytes.writeBytes(content);
        return this;
    }

    /** The low bytes of a value, big-endian. */
    Output fixed(long value, int count) {
        for (int i = count - 1; i >= 0; i--) {
            oneByte(value >>> (8 * i));
        }
        return this;
    }

    /** A number as a row has it. */
    Output number(long value) {
        var rest = new BigInteger(Long.toUnsignedString((value << 1) ^ (value >> 63))).add(BigInteger.ONE);
        for (; rest.bitLength() > 7; rest = rest.shiftRight(7)) {
            oneByte(rest.intValue() | 0x80);
        }
        return oneByte(rest.intValue());
    }

    byte[] toArray() {
        return bytes.toByteArray();
    }
}
