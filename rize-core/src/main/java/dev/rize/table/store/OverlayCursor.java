package dev.rize.table.store;

import dev.rize.cursor.MergingCursor;
import dev.rize.spi.Cursor;
import dev.rize.table.store.PrivateWrites.Write;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stored entries of a range, with the private writes up to a number in their place. */
final class OverlayCursor extends MergingCursor {
    /** So many deletes before the first entry are worth remembering. */
    private static final int MANY_DELETES = 32;

    private final PrivateWrites writes;
    private final Iterator<Map.Entry<byte[], Write>> written;
    private final long asOf;
    private byte @Nullable [] value;

    // Until the first entry, the deletes that were passed, and where. The count is negative if they are of no interest.
    private int deletes = -1;
    private int space;
    private boolean descending;
    private byte @Nullable [] start;
    private byte @Nullable [] lastDeleted;

    OverlayCursor(
            PrivateWrites writes,
            Cursor stored,
            Iterator<Map.Entry<byte[], Write>> written,
            long asOf,
            boolean descending,
            long limit) {
        super(stored, descending, limit);
        this.writes = writes;
        this.written = written;
        this.asOf = asOf;
    }

    /** Has it report a long run of deletes at its start. Only the thread that writes may then read it. */
    OverlayCursor reportingDeletes(int space, byte[] from, byte @Nullable [] to, boolean descending) {
        this.space = space;
        this.descending = descending;
        start = descending ? to : from;
        deletes = 0;
        return this;
    }

    @Override
    public boolean next() {
        writes.checkOpen();
        boolean found = super.next();
        if (deletes >= MANY_DELETES) {
            byte[] from = Objects.requireNonNull(descending ? lastDeleted : start);
            writes.foundEmpty(space, from, descending ? start : lastDeleted, asOf);
        }
        deletes = -1;
        return found;
    }

    @Override
    protected byte @Nullable [] nextWrite() {
        while (written.hasNext()) {
            Map.Entry<byte[], Write> entry = written.next();
            Write write = Write.asOf(entry.getValue(), asOf);
            if (write != null) {
                value = write.value();
                return entry.getKey();
            }
        }
        return null;
    }

    @Override
    protected byte @Nullable [] writtenValue() {
        return value;
    }

    @Override
    protected void passDeleted(byte[] key) {
        if (deletes >= 0) {
            deletes++;
            lastDeleted = key;
        }
    }
}
