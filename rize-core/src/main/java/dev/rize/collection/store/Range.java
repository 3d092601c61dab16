package dev.rize.collection.store;

import dev.rize.encoding.KeyWriter;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The positions from one, inclusive, to another, exclusive, and the direction in which they are read. A null end is none. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are never changed
public record Range(byte[] from, byte @Nullable [] to, boolean descending) implements Search {
    public static final Range ALL = new Range(StoredEntry.NONE, null, false);

    public static Range startingWith(byte[] prefix) {
        return new Range(prefix, KeyWriter.after(prefix), false);
    }

    public Range reversed() {
        return new Range(from, to, !descending);
    }

    public boolean contains(byte[] position) {
        return Arrays.compareUnsigned(from, position) <= 0 && (to == null || Arrays.compareUnsigned(position, to) < 0);
    }

    /** The part that is also in another range, in this one's direction. */
    public Range and(Range other) {
        return new Range(
                Arrays.compareUnsigned(from, other.from) >= 0 ? from : other.from,
                to == null || (other.to != null && Arrays.compareUnsigned(other.to, to) < 0) ? other.to : to,
                descending);
    }

    /** The part that is read after a position. */
    public Range after(byte[] position, boolean inclusive) {
        return and(
                descending
                        ? new Range(StoredEntry.NONE, inclusive ? Positions.next(position) : position, true)
                        : new Range(inclusive ? position : Positions.next(position), null, false));
    }

    /** The part that is read before a position. */
    public Range before(byte[] position, boolean inclusive) {
        return reversed().after(position, inclusive).reversed();
    }

    boolean isEmpty() {
        return to != null && Arrays.compareUnsigned(from, to) >= 0;
    }

    @Override
    public Range bounds() {
        return this;
    }

    @Override
    public void visit(Rows rows, Range within, Predicate<StoredEntry> visitor) {
        rows.scan(within, visitor);
    }

    @Override
    public long count(Rows rows) {
        return rows.canCount(this) ? rows.count(this) : Search.super.count(rows);
    }
}
