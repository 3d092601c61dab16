package dev.rize.cluster.remote;

import dev.rize.encoding.KeyWriter;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A server's keys: four bytes for the space, then the key. Space -1, which sorts last, holds this package's own entries. */
public final class Keys {
    public static final Comparator<byte[]> ORDER = Arrays::compareUnsigned;

    private static final int OWN_SPACE = -1;

    /** Gives the {@linkplain Versions format}, and changes with each commit to {@link SharedStorage#SCHEMA_SPACE}. */
    public static final byte[] VERSION = own(0, new byte[0]);

    /** For a server whose locks need a row: the one that an exclusive session holds. */
    public static final byte[] GATE = own(1, new byte[0]);

    static final byte[] FIRST = start(0);
    static final byte[] PAST_DATA = start(OWN_SPACE);
    static final byte[] RECEIPTS = own(3, new byte[0]);

    private Keys() {}

    /** For a server whose locks need a row: that of a {@linkplain Changes#claims claim}. */
    public static byte[] claim(int number) {
        return own(2, ByteBuffer.allocate(Short.BYTES).putShort((short) number).array());
    }

    static byte[] receipt(byte[] id) {
        return own(3, id);
    }

    public static byte[] start(int space) {
        return flat(space, new byte[0]);
    }

    static byte[] flat(int space, byte[] key) {
        return ByteBuffer.allocate(Integer.BYTES + key.length)
                .putInt(space)
                .put(key)
                .array();
    }

    static byte[] end(int space, byte @Nullable [] to) {
        return to == null ? start(space + 1) : flat(space, to);
    }

    static int spaceOf(byte[] flat) {
        return ByteBuffer.wrap(flat).getInt();
    }

    static byte[] local(byte[] flat) {
        return Arrays.copyOfRange(flat, Integer.BYTES, flat.length);
    }

    /** The least key that is greater. */
    public static byte[] next(byte[] key) {
        return Arrays.copyOf(key, key.length + 1);
    }

    /** The least key that is greater than all with a prefix. The space's bytes make sure that there is one. */
    static byte[] pastPrefix(byte[] flat) {
        return Objects.requireNonNull(KeyWriter.after(flat));
    }

    private static byte[] own(int section, byte[] id) {
        return flat(
                OWN_SPACE,
                ByteBuffer.allocate(1 + id.length).put((byte) section).put(id).array());
    }
}
