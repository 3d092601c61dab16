package dev.rize.cluster.remote;

import dev.rize.cursor.MergingCursor;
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
        return new Merged(
                base.scanIndex(space, from, to, descending, stored, rowSpace),
                local.scan(space, from, to, descending, Long.MAX_VALUE),
                descending,
                limit);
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

    /** Some entries, and the encoded writes of their range. */
    static final class Merged extends MergingCursor {
        private final Cursor writes;
        private byte @Nullable [] value;

        Merged(Cursor stored, Cursor writes, boolean descending, long limit) {
            super(stored, descending, limit);
            this.writes = writes;
        }

        @Override
        protected byte @Nullable [] nextWrite() {
            value = null;
            return writes.next() ? writes.key() : null;
        }

        @Override
        protected byte @Nullable [] writtenValue() {
            if (value == null && isPut(writes)) {
                value = Arrays.copyOfRange(
                        writes.valueArray(), writes.valueOffset(), writes.valueOffset() + writes.valueLength() - 1);
            }
            return value;
        }

        @Override
        protected boolean isDelete() {
            return !isPut(writes);
        }
    }
}
