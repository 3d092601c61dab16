package dev.rize.cursor;

import dev.rize.spi.Cursor;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stored entries with pending writes in their place. A subclass gives the writes, in the order of the entries. */
public abstract class MergingCursor implements Cursor {
    private final Cursor stored;
    private final int direction;
    private long remaining;
    private boolean storedIsLeft = true;
    private byte @Nullable [] writtenKey;

    // The sides that have the current key, which are those that the next step moves.
    private boolean isStored = true;
    private boolean isWritten = true;

    protected MergingCursor(Cursor stored, boolean descending, long limit) {
        this.stored = stored;
        this.direction = descending ? -1 : 1;
        this.remaining = limit;
    }

    /** Moves to the next write and returns its key, or null if there is none. */
    protected abstract byte @Nullable [] nextWrite();

    /** The value of that write, or null if it is a delete. */
    protected abstract byte @Nullable [] writtenValue();

    /** Whether that write is a delete, for a subclass that can tell without making its value. */
    protected boolean isDelete() {
        return writtenValue() == null;
    }

    /** Hears of each deleted key that {@link #next} passes over. */
    protected void passDeleted(byte[] key) {}

    @Override
    public boolean next() {
        while (remaining > 0 && nextKey()) {
            if (!isWritten || !isDelete()) {
                remaining--;
                return true;
            }
            passDeleted(key());
        }
        return false;
    }

    /** Moves to the next key that either side has, deleted or not, whatever the limit. */
    public final boolean nextKey() {
        if (isStored) {
            storedIsLeft = stored.next();
        }
        if (isWritten) {
            writtenKey = nextWrite();
        }
        int order =
                storedIsLeft && writtenKey != null ? direction * Arrays.compareUnsigned(stored.key(), writtenKey) : 0;
        isStored = storedIsLeft && order <= 0;
        isWritten = writtenKey != null && order >= 0;
        return isStored || isWritten;
    }

    /** Whether the stored cursor stands on the current key. */
    public final boolean isStored() {
        return isStored;
    }

    /** Whether the current key has a write. */
    public final boolean isWritten() {
        return isWritten;
    }

    @Override
    public final byte[] key() {
        return isWritten ? Objects.requireNonNull(writtenKey) : stored.key();
    }

    @Override
    public final byte[] valueArray() {
        return isWritten ? Objects.requireNonNull(writtenValue()) : stored.valueArray();
    }

    @Override
    public final int valueOffset() {
        return isWritten ? 0 : stored.valueOffset();
    }

    @Override
    public final int valueLength() {
        return isWritten ? valueArray().length : stored.valueLength();
    }
}
