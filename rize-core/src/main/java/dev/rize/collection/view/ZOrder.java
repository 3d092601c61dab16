package dev.rize.collection.view;

import dev.rize.collection.codec.Axis;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.Rows;
import dev.rize.collection.store.Search;
import dev.rize.collection.store.StoredEntry;
import dev.rize.encoding.KeyWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the points in a rectangle. They lie in the order of their coordinates' interleaved bits, a curve that leaves and enters
 * the rectangle many times. From a point outside, the search leaps to where the curve next enters (Tropf and Herzog's BIGMIN).
 *
 * <p>A cell is the two coordinates as unsigned places on an axis.
 */
final class ZOrder implements Search {
    private static final int BITS = 2 * Long.SIZE;

    private final long[] min;
    private final long[] max;

    ZOrder(long[] min, long[] max) {
        this.min = min;
        this.max = max;
    }

    static long[] cellOf(double x, double y) {
        return new long[] {Axis.place(x), Axis.place(y)};
    }

    static byte[] interleave(long[] cell) {
        byte[] bytes = new byte[BITS / Byte.SIZE];
        for (int i = 0; i < BITS; i++) {
            if ((cell[i % 2] & maskOf(i)) != 0) {
                bytes[i / Byte.SIZE] |= (byte) (0x80 >> (i % Byte.SIZE));
            }
        }
        return bytes;
    }

    @Override
    public Range bounds() {
        return new Range(interleave(min), KeyWriter.after(interleave(max)), false);
    }

    @Override
    public void visit(Rows rows, Range within, Predicate<StoredEntry> visitor) {
        List<long[]> outside = new ArrayList<>(1);
        for (Range rest = within; rest != null; ) {
            rows.scan(rest, entry -> {
                long[] cell = cellAt(entry.position());
                if (contains(cell)) {
                    return visitor.test(entry);
                }
                outside.add(cell);
                return false;
            });
            long[] entrance = outside.isEmpty() ? null : nextInside(outside.remove(0));
            rest = entrance == null ? null : rest.after(interleave(entrance), true);
        }
    }

    private boolean contains(long[] cell) {
        for (int axis = 0; axis < 2; axis++) {
            if (Long.compareUnsigned(cell[axis], min[axis]) < 0 || Long.compareUnsigned(cell[axis], max[axis]) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Halves the rectangle bit by bit towards a cell outside it, and remembers the last half that lay ahead. */
    private long @Nullable [] nextInside(long[] cell) {
        long[] low = min.clone();
        long[] high = max.clone();
        long[] ahead = null;
        for (int i = 0; i < BITS; i++) {
            int axis = i % 2;
            long mask = maskOf(i);
            boolean inUpperHalf = (cell[axis] & mask) != 0;
            long upperStart = (low[axis] | mask) & -mask;
            if ((low[axis] & mask) == (high[axis] & mask)) {
                if (inUpperHalf != ((low[axis] & mask) != 0)) {
                    return inUpperHalf ? ahead : low;
                }
            } else if (inUpperHalf) {
                low[axis] = upperStart;
            } else {
                ahead = low.clone();
                ahead[axis] = upperStart;
                high[axis] = upperStart - 1;
            }
        }
        return ahead;
    }

    private static long[] cellAt(byte[] position) {
        long[] cell = new long[2];
        for (int i = 0; i < BITS; i++) {
            if ((position[i / Byte.SIZE] & (0x80 >> (i % Byte.SIZE))) != 0) {
                cell[i % 2] |= maskOf(i);
            }
        }
        return cell;
    }

    /** The bit of its coordinate that stands at an offset of the interleaved bits. */
    private static long maskOf(int offset) {
        return Long.MIN_VALUE >>> (offset / 2);
    }
}
