package dev.rize.cluster.remote;

import dev.rize.spi.Spaces;
import java.util.Arrays;
import java.util.List;

/**
 * The first entries from one key up to another, or the last.
 *
 * @param rowSpace where the rows of these index entries lie, or {@link Spaces#NO_ROWS}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Range(byte[] from, byte[] to, boolean descending, int limit, int rowSpace) {
    public boolean hasRows() {
        return rowSpace != Spaces.NO_ROWS;
    }

    /** The key of the row that an index entry stands for. */
    public byte[] rowKey(byte[] key, byte[] value) {
        int length = (value[0] & 0xFF) | (value.length > 1 ? (value[1] & 0xFF) << 8 : 0);
        return Keys.flat(rowSpace, Arrays.copyOfRange(key, key.length - length, key.length));
    }

    /** The part of it that a page has shown whole. */
    Range coveredBy(List<Entry> page) {
        if (page.size() < limit) {
            return this;
        }
        byte[] last = page.get(page.size() - 1).key();
        return descending ? between(last, to) : between(from, Keys.next(last));
    }

    Range between(byte[] start, byte[] end) {
        return new Range(start, end, descending, limit, rowSpace);
    }

    Range limitedTo(int entries) {
        return new Range(from, to, descending, entries, rowSpace);
    }

    boolean isEmpty() {
        return Keys.ORDER.compare(from, to) >= 0;
    }
}
