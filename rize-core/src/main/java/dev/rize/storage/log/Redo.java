package dev.rize.storage.log;

import dev.rize.spi.Storage;
import dev.rize.storage.tree.Roots;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** The puts and deletes of the current transaction, as the log stores them. Past a limit it stops recording. */
public final class Redo {
    private static final int MAX_OVERHEAD = 15;
    private static final int TOO_LARGE = -1;

    private final int limit;
    private byte[] bytes = new byte[256];
    private int length;

    public Redo(int limit) {
        this.limit = limit;
    }

    public void put(int space, byte[] key, byte[] value) {
        if (makeRoom((long) key.length + value.length)) {
            writeNumber(space << 1);
            writeBytes(key);
            writeBytes(value);
        }
    }

    public void putAll(int space, List<byte[]> keys, List<byte[]> values) {
        for (int i = 0; i < keys.size() && isComplete(); i++) {
            put(space, keys.get(i), values.get(i));
        }
    }

    public void delete(int space, byte[] key) {
        if (makeRoom(key.length)) {
            writeNumber(space << 1 | 1);
            writeBytes(key);
        }
    }

    /** Whether every change is recorded. */
    public boolean isComplete() {
        return length != TOO_LARGE;
    }

    /** The bytes recorded. It also serves as a mark for {@link #rewind}, even when the record is incomplete. */
    public int length() {
        return length;
    }

    public void rewind(int mark) {
        length = mark;
    }

    void copyTo(byte[] into, int at) {
        System.arraycopy(bytes, 0, into, at, length);
    }

    private boolean makeRoom(long content) {
        long needed = length + content + MAX_OVERHEAD;
        if (length == TOO_LARGE || needed > limit) {
            length = TOO_LARGE;
            return false;
        }
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2 * needed));
        }
        return true;
    }

    private void writeBytes(byte[] content) {
        writeNumber(content.length);
        System.arraycopy(content, 0, bytes, length, content.length);
        length += content.length;
    }

    private void writeNumber(int number) {
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes[length++] = (byte) (rest | 0x80);
        }
        bytes[length++] = (byte) rest;
    }

    /** Takes a recorded put. */
    public interface Put {
        void apply(int space, byte[] key, byte[] value);
    }

    /** Takes a recorded delete. */
    public interface Delete {
        void apply(int space, byte[] key);
    }

    /** Gives up on the record, after a change that it cannot hold. */
    public void abandon() {
        length = TOO_LARGE;
    }

    /** Passes over some bytes, and returns whether they are whole changes that a transaction could have made. */
    static boolean isWellFormed(ByteBuffer changes) {
        while (changes.hasRemaining()) {
            int operation = readNumber(changes);
            if (operation < 0
                    || !Roots.isSpace(operation >>> 1)
                    || !skipBytes(changes, Storage.MAX_KEY_BYTES)
                    || ((operation & 1) == 0 && !skipBytes(changes, Integer.MAX_VALUE))) {
                return false;
            }
        }
        return true;
    }

    private static boolean skipBytes(ByteBuffer changes, int most) {
        int count = readNumber(changes);
        if (count < 0 || count > Math.min(most, changes.remaining())) {
            return false;
        }
        changes.position(changes.position() + count);
        return true;
    }

    /** Applies in order the changes that a {@link LogReader} has given. */
    public static void replay(ByteBuffer changes, Put put, Delete delete) {
        while (changes.hasRemaining()) {
            int operation = readNumber(changes);
            byte[] key = readBytes(changes);
            if ((operation & 1) == 0) {
                put.apply(operation >>> 1, key, readBytes(changes));
            } else {
                delete.apply(operation >>> 1, key);
            }
        }
    }

    private static byte[] readBytes(ByteBuffer changes) {
        byte[] content = new byte[readNumber(changes)];
        changes.get(content);
        return content;
    }

    /** Negative if the bytes end, or the number is too large. */
    private static int readNumber(ByteBuffer changes) {
        long number = 0;
        for (int shift = 0; shift < Integer.SIZE && changes.hasRemaining(); shift += 7) {
            long next = changes.get();
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number <= Integer.MAX_VALUE ? (int) number : -1;
            }
        }
        return -1;
    }
}
