package dev.rize.collection.view;

import dev.rize.collection.store.Range;
import dev.rize.collection.store.Rows;
import dev.rize.collection.store.Search;
import dev.rize.collection.store.StoredEntry;
import dev.rize.encoding.KeyWriter;
import java.nio.ByteBuffer;
import java.util.function.Predicate;

/**
 * Finds the intervals that overlap a range. They lie by the number of bits in their length, then by their start. An interval
 * of one class can only reach the range from less than that class's greatest length before it, so each class takes one short scan.
 *
 * @param from where the range starts on the axis, unsigned
 * @param overlaps the exact test, as near values share a place on the axis
 */
record LengthClasses(long from, long to, Predicate<StoredEntry> overlaps) implements Search {
    /** What the position of an interval between two places begins with. */
    static byte[] prefixOf(long start, long end) {
        return prefix(Long.SIZE - Long.numberOfLeadingZeros(end - start), start);
    }

    @Override
    public Range bounds() {
        return Range.ALL;
    }

    @Override
    public void visit(Rows rows, Range within, Predicate<StoredEntry> visitor) {
        for (StoredEntry next = within.first(rows); next != null; ) {
            int bits = next.position()[0];
            long reach = bits == Long.SIZE ? -1 : (1L << bits) - 1;
            long earliest = Long.compareUnsigned(from, reach) < 0 ? 0 : from - reach;
            var starts = new Range(prefix(bits, earliest), KeyWriter.after(prefix(bits, to)), false);
            next = rows.scan(within.and(starts), entry -> !overlaps.test(entry) || visitor.test(entry))
                    ? within.after(prefix(bits + 1, 0), true).first(rows)
                    : null;
        }
    }

    private static byte[] prefix(int bits, long start) {
        return ByteBuffer.allocate(1 + Long.BYTES)
                .put((byte) bits)
                .putLong(start)
                .array();
    }
}
