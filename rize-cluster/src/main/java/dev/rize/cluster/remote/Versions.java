package dev.rize.cluster.remote;

import dev.rize.error.CorruptionException;
import dev.rize.error.UnsupportedFormatException;
import java.nio.ByteBuffer;

/**
 * The value of {@link Keys#VERSION}: the format, its required features, and the version of the schema. Every snapshot reads it and
 * every commit checks it, so a process that is running when a newer Rize raises the format stops too.
 */
final class Versions {
    private static final int FORMAT = 1;
    private static final int BYTES = Integer.BYTES + 2 * Long.BYTES;

    private Versions() {}

    /** A database without a schema has the version 0 and no entry. */
    static byte[] encode(long version) {
        return version == 0
                ? Change.NONE
                : ByteBuffer.allocate(BYTES)
                        .putInt(FORMAT)
                        .putLong(0)
                        .putLong(version)
                        .array();
    }

    static long decode(byte[] value, String name) {
        ByteBuffer in = ByteBuffer.wrap(value);
        int format = value.length < Integer.BYTES ? 0 : in.getInt();
        if (Integer.compareUnsigned(format, FORMAT) > 0) {
            throw unsupported(name, "has format " + Integer.toUnsignedString(format));
        } else if (format != FORMAT || value.length != BYTES) {
            throw new CorruptionException(
                    name + " is damaged: the entry that gives its format cannot be read. Restore a backup.");
        }
        long features = in.getLong();
        if (features != 0) {
            throw unsupported(name, "requires the features 0x" + Long.toHexString(features));
        }
        return in.getLong();
    }

    private static UnsupportedFormatException unsupported(String name, String fact) {
        return new UnsupportedFormatException(name + " was written by a newer version of Rize: it " + fact
                + ", and this version reads format " + FORMAT + ". Upgrade Rize.");
    }
}
