package dev.rize.cluster.remote;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a commit expects of one key, and does to it.
 *
 * @param fingerprint that of the expected value, or empty
 * @param value the value to put, or empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record Change(byte[] key, Expect expect, byte[] fingerprint, Action action, byte[] value) {
    static final byte[] NONE = new byte[0];

    private static final int HASH_BYTES = 32;

    /** What was read. */
    public enum Expect {
        ANYTHING,
        ABSENT,
        PRESENT,
        VALUE
    }

    /** What is written. */
    public enum Action {
        KEEP,
        PUT,
        DELETE
    }

    public static Change put(byte[] key, byte[] value) {
        return new Change(key, Expect.ANYTHING, NONE, Action.PUT, value);
    }

    /** A short value itself, or else its SHA-256. */
    public static byte[] fingerprint(byte[] value) {
        try {
            return value.length < HASH_BYTES
                    ? value
                    : MessageDigest.getInstance("SHA-256").digest(value);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }

    public boolean isMetBy(byte @Nullable [] stored) {
        return switch (expect) {
            case ANYTHING -> true;
            case ABSENT -> stored == null;
            case PRESENT -> stored != null;
            case VALUE -> stored != null && Arrays.equals(fingerprint(stored), fingerprint);
        };
    }
}
