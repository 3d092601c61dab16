package dev.rize.series.block;

import java.util.Arrays;

/**
 * Whole numbers, less the first of them and divided by their common divisor, in groups of 32. Each group packs its values
 * or their deltas, whichever take fewer bits, so an outlier costs only its own group. All arithmetic wraps around, in the
 * same way on both sides.
 */
final class PackedNumbers {
    private static final int GROUP = 32;
    private static final int DELTAS = 0x80;

    private PackedNumbers() {}

    /** Writes one value or more, and overwrites them. */
    static void write(long[] values, int count, BlockOutput out) {
        long first = values[0];
        long divisor = divisor(values, count);
        out.writeSigned(first);
        out.writeUnsigned(divisor);
        if (divisor == 0) {
            return;
        }
        for (int i = 0; i < count; i++) {
            values[i] -= first;
        }
        for (int i = 0; divisor > 1 && i < count; i++) {
            values[i] /= divisor;
        }
        long[] deltas = new long[GROUP];
        for (int from = 0; from < count; from += GROUP) {
            writeGroup(values, from, Math.min(count, from + GROUP), deltas, out);
        }
    }

    static void read(BlockInput in, long[] values, int count) {
        long first = in.readSigned();
        long divisor = in.readUnsigned();
        if (divisor == 0) {
            Arrays.fill(values, 0, count, first);
            return;
        }
        long previous = 0;
        for (int from = 0; from < count; from += GROUP) {
            int to = Math.min(count, from + GROUP);
            int header = in.readByte();
            in.readBits(values, from, to, in.readSigned(), header & ~DELTAS);
            if (header >= DELTAS) {
                for (int i = from; i < to; i++) {
                    previous += values[i];
                    values[i] = previous;
                }
            }
            previous = values[to - 1];
        }
        for (int i = 0; i < count; i++) {
            values[i] = first + values[i] * divisor;
        }
    }

    private static void writeGroup(long[] values, int from, int to, long[] deltas, BlockOutput out) {
        long previous = from == 0 ? 0 : values[from - 1];
        long least = values[from];
        long leastDelta = least - previous;
        for (int i = from; i < to; i++) {
            long value = values[i];
            long delta = value - previous;
            previous = value;
            deltas[i - from] = delta;
            least = lesser(least, value);
            leastDelta = lesser(leastDelta, delta);
        }
        long excess = 0;
        long deltaExcess = 0;
        for (int i = from; i < to; i++) {
            excess |= values[i] - least;
            deltaExcess |= deltas[i - from] - leastDelta;
        }
        int width = width(excess);
        int deltaWidth = width(deltaExcess);
        if (deltaWidth <= width) {
            out.writeByte(DELTAS | deltaWidth);
            out.writeSigned(leastDelta);
            out.writeBits(deltas, 0, to - from, leastDelta, deltaWidth);
        } else {
            out.writeByte(width);
            out.writeSigned(least);
            out.writeBits(values, from, to, least, width);
        }
    }

    /** Without a branch, which noise would mispredict. An overflow only makes the group wider. */
    private static long lesser(long one, long other) {
        long difference = other - one;
        return one + (difference & (difference >> 63));
    }

    private static int width(long bits) {
        int width = Long.SIZE - Long.numberOfLeadingZeros(bits);
        return width > BlockOutput.MAX_PACKED_WIDTH ? Long.SIZE : width;
    }

    /** The greatest number that divides every distance from the first value, or 0 if all values are equal. */
    private static long divisor(long[] values, int count) {
        long divisor = 0;
        for (int i = 1; i < count && divisor != 1; i++) {
            long distance = values[i] - values[0];
            long rest = distance == Long.MIN_VALUE ? 1 : Math.abs(distance);
            while (divisor != 0) {
                long next = rest % divisor;
                rest = divisor;
                divisor = next;
            }
            divisor = rest;
        }
        return divisor;
    }
}
