package dev.rize.storage.log;

import dev.rize.storage.file.Varints;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The puts and deletes of one transaction, as the log holds them. Past a size it gives up, and a checkpoint commits. */
public final class Redo {
    /** Takes the changes of a log that is replayed. */
    public interface Target {
        void put(int space, byte[] key, byte[] value);

        void delete(int space, byte[] key);
    }

    private final int maxBytes;
    private byte[] bytes = new byte[192];
    private long size;
    private long deletes;

    public Redo(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Notes a put, or a delete if the value is null. */
    public void add(int space, byte[] key, byte @Nullable [] value) {
        int tag = 2 * space + (value == null ? 1 : 0);
        int at = (int) size;
        size += Varints.length(tag) + Varints.length(key.length) + key.length;
        size += value == null ? 0 : Varints.length(value.length) + value.length;
        deletes += tag & 1;
        if (!isWhole()) {
            return;
        }
        if (size > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(maxBytes, 2 * size));
        }
        at = putBytes(Varints.put(bytes, at, tag), key);
        if (value != null) {
            putBytes(at, value);
        }
    }

    /** The size of all the changes, whether or not they are held. */
    public long size() {
        return size;
    }

    public long deletes() {
        return deletes;
    }

    /** Returns to an earlier size and count of deletes. */
    public void truncate(long earlierSize, long earlierDeletes) {
        size = earlierSize;
        deletes = earlierDeletes;
    }

    public boolean isWhole() {
        return size <= maxBytes;
    }

    byte[] bytes() {
        return bytes;
    }

    static void replay(ByteBuffer in, Target target) {
        while (in.hasRemaining()) {
            int tag = Varints.get(in);
            if ((tag & 1) == 0) {
                target.put(tag >>> 1, getBytes(in), getBytes(in));
            } else {
                target.delete(tag >>> 1, getBytes(in));
            }
        }
    }

    private int putBytes(int position, byte[] value) {
        int at = Varints.put(bytes, position, value.length);
        System.arraycopy(value, 0, bytes, at, value.length);
        return at + value.length;
    }

    private static byte[] getBytes(ByteBuffer in) {
        int length = Varints.get(in);
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }
}
