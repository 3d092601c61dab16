package dev.rize.cluster.remote;

import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The writes of a transaction on top of the server's spaces. A put is its value followed by one byte, and a delete is empty.
 *
 * @param cleared the spaces of which nothing on the server shows
 */
record PendingWrites(Spaces local, Set<Integer> cleared, Spaces base) implements Spaces {
    static byte[] encode(byte @Nullable [] value) {
        return value == null ? Change.NONE : Arrays.copyOf(value, value.length + 1);
    }

    static boolean isPut(Cursor write) {
        return write.valueLength() > 0;
    }

    static byte[] valueOf(Cursor write) {
        return Arrays.copyOfRange(
                write.valueArray(), write.valueOffset(), write.valueOffset() + write.valueLength() - 1);
    }

    /** The writes between two keys of the server, which lie in one space or at its end. */
    Cursor within(byte[] from, byte[] to) {
        int space = Keys.spaceOf(from);
        return local.scan(space, Keys.local(from), Keys.spaceOf(to) == space ? Keys.local(to) : null);
    }

    @Override
    public byte @Nullable [] get(int space, byte[] key) {
        byte[] write = local.get(space, key);
        if (write != null) {
            return write.length == 0 ? null : Arrays.copyOf(write, write.length - 1);
        }
        return cleared.contains(space) ? null : base.get(space, key);
    }

    @Override
    public boolean contains(int space, byte[] key) {
        byte[] write = local.get(space, key);
        return write != null ? write.length > 0 : !cleared.contains(space) && base.contains(space, key);
    }

    @Override
    public Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return scanIndex(space, from, to, descending, limit, NO_ROWS);
    }

    @Override
    public Cursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        boolean isWritten = local.scan(space, from, to).next();
        long stored = cleared.contains(space) || limit == 0 ? 0 : isWritten ? Long.MAX_VALUE : limit;
        var both = new Pairing(
                local.scan(space, from, to, descending, Long.MAX_VALUE),
                base.scanIndex(space, from, to, descending, stored, rowSpace),
                descending);
        return new ForwardingCursor(both.left) {
            private long remaining = limit;

            @Override
            public boolean next() {
                while (remaining > 0 && both.next()) {
                    if (!both.inLeft || isPut(both.left)) {
                        current = both.inLeft ? both.left : both.right;
                        remaining--;
                        return true;
                    }
                }
                return false;
            }

            @Override
            public int valueLength() {
                return current.valueLength() - (both.inLeft ? 1 : 0);
            }
        };
    }

    @Override
    public long count(int space, byte[] from, byte @Nullable [] to) {
        return cleared.contains(space) || local.scan(space, from, to).next()
                ? Spaces.super.count(space, from, to)
                : base.count(space, from, to);
    }

    @Override
    public long estimate(int space, byte[] from, byte @Nullable [] to) {
        return local.estimate(space, from, to) + (cleared.contains(space) ? 0 : base.estimate(space, from, to));
    }
}
