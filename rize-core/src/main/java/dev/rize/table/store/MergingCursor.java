package dev.rize.table.store;

import dev.rize.spi.Cursor;
import dev.rize.table.store.Overlay.Write;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stored entries of a range with an overlay's writes in their place. */
final class MergingCursor implements Cursor {
    /** So many deletes before the first entry are worth remembering. */
    private static final int MANY_DELETES = 32;

    private final Overlay overlay;
    private final Cursor stored;
    private final Iterator<Map.Entry<byte[], Write>> written;
    private final long asOf;
    private final int direction;
    private long remaining;

    // Until the first entry, the deletes that were passed, and where. The count is negative if they are of no interest.
    private int deletes = -1;
    private int space;
    private byte @Nullable [] start;

    private boolean storedIsUsed = true;
    private boolean storedIsLeft = true;
    private byte @Nullable [] nextKey;
    private byte @Nullable [] nextValue;

    // The current entry if it is a written one. Otherwise the value is null, and the stored cursor stands on it.
    private byte[] key = new byte[0];
    private byte @Nullable [] value;

    MergingCursor(
            Overlay overlay,
            Cursor stored,
            Iterator<Map.Entry<byte[], Write>> written,
            long asOf,
            boolean descending,
            long limit) {
        this.overlay = overlay;
        this.stored = stored;
        this.written = written;
        this.asOf = asOf;
        this.direction = descending ? -1 : 1;
        this.remaining = limit;
    }

    /** Has it tell the overlay of a long run of deletes at its start. Only the thread that writes may then read it. */
    MergingCursor reportingTo(int space, byte @Nullable [] start) {
        this.space = space;
        this.start = start;
        deletes = 0;
        return this;
    }

    @Override
    public boolean next() {
        overlay.checkOpen();
        while (remaining > 0) {
            if (storedIsUsed) {
                storedIsLeft = storedIsLeft && stored.next();
                storedIsUsed = false;
            }
            byte[] writtenKey = peekWritten();
            if (writtenKey == null && !storedIsLeft) {
                report(key);
                return false;
            }
            int order = writtenKey == null
                    ? -1
                    : storedIsLeft ? direction * Arrays.compareUnsigned(stored.key(), writtenKey) : 1;
            storedIsUsed = order <= 0;
            value = null;
            byte[] passed = key;
            if (writtenKey != null && order >= 0) {
                key = writtenKey;
                value = nextValue;
                nextKey = null;
            }
            if (order < 0 || value != null) {
                report(passed);
                remaining--;
                return true;
            }
            if (deletes >= 0) {
                deletes++;
            }
        }
        return false;
    }

    private void report(byte[] lastDeleted) {
        if (deletes >= MANY_DELETES) {
            if (direction > 0) {
                overlay.foundEmpty(space, Objects.requireNonNull(start), lastDeleted, asOf);
            } else {
                overlay.foundEmpty(space, lastDeleted, start, asOf);
            }
        }
        deletes = -1;
    }

    private byte @Nullable [] peekWritten() {
        while (nextKey == null && written.hasNext()) {
            Map.Entry<byte[], Write> entry = written.next();
            Write write = Write.asOf(entry.getValue(), asOf);
            if (write != null) {
                nextKey = entry.getKey();
                nextValue = write.value();
            }
        }
        return nextKey;
    }

    @Override
    public byte[] key() {
        return value == null ? stored.key() : key;
    }

    @Override
    public byte[] valueArray() {
        return value == null ? stored.valueArray() : value;
    }

    @Override
    public int valueOffset() {
        return value == null ? stored.valueOffset() : 0;
    }

    @Override
    public int valueLength() {
        return value == null ? stored.valueLength() : value.length;
    }
}
