package dev.rize.collection.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** Builds the byte strings that place entries. They sort as unsigned bytes. */
public final class Positions {
    private static final int MAX_UNHASHED = 64;
    private static final byte[] HASHED = {0x7F};

    /** A number is this plus the count of its digits, then the digits. All are below 128, so a key takes each as one byte. */
    private static final int NUMBER = 0x40;

    private static final int DIGIT_BITS = 6;

    private Positions() {}

    public static byte[] join(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The least position that is greater. */
    public static byte[] next(byte[] position) {
        return Arrays.copyOf(position, position.length + 1);
    }

    /** Bytes that identify something, or their hash if they are long. They must not begin with 0x7F. */
    public static byte[] shortened(byte[] identity) {
        return identity.length <= MAX_UNHASHED ? identity : join(HASHED, hash(identity));
    }

    /** A position of a numbered collection, without its number. */
    public static byte[] withoutNumber(byte[] position) {
        return Arrays.copyOf(position, startOfLastNumber(position));
    }

    static byte[] hash(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }

    /** Appends a number that is not negative, in a form that keeps its order and can be read from either end. */
    public static byte[] withNumber(byte[] prefix, long number) {
        int digits = (Long.SIZE - Long.numberOfLeadingZeros(number) + DIGIT_BITS - 1) / DIGIT_BITS;
        byte[] position = Arrays.copyOf(prefix, prefix.length + 1 + digits);
        position[prefix.length] = (byte) (NUMBER + digits);
        for (int i = 0; i < digits; i++) {
            position[position.length - 1 - i] = (byte) ((number >>> (i * DIGIT_BITS)) & (NUMBER - 1));
        }
        return position;
    }

    /** The length of the number that begins at an offset, or 0 if none does. */
    static int lengthOfNumber(byte[] bytes, int start) {
        return bytes[start] < NUMBER ? 0 : 1 + bytes[start] - NUMBER;
    }

    static long numberAt(byte[] bytes, int start) {
        long number = 0;
        for (int i = 1; i < lengthOfNumber(bytes, start); i++) {
            number = number << DIGIT_BITS | bytes[start + i];
        }
        return number;
    }

    static long lastNumber(byte[] position) {
        return numberAt(position, startOfLastNumber(position));
    }

    private static int startOfLastNumber(byte[] position) {
        int start = position.length - 1;
        while (position[start] < NUMBER) {
            start--;
        }
        return start;
    }
}
