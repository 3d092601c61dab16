package dev.rize.series.block;

/**
 * Floating-point numbers, given by their bits. They are packed as whole multiples of one power of ten, with a list of
 * corrections for those whose bits that does not give back. Where no power pays, the bits themselves are packed.
 */
enum ScaledNumbers {
    FLOATS(23),
    DOUBLES(52);

    /** Each is exact as a double, so dividing by it rounds as parsing a decimal does. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final int UNSCALED = 0xFF;
    private static final double MAX_MULTIPLE = 0x1p53;
    private static final int SAMPLES = 32;
    private static final int BITS_PER_CORRECTION = 16;

    private final int fractionBits;

    ScaledNumbers(int fractionBits) {
        this.fractionBits = fractionBits;
    }

    /** Writes one value or more, and overwrites them. */
    void write(long[] values, int count, BlockOutput out) {
        int exponent = exponentFor(values, count);
        out.writeByte(exponent);
        if (exponent != UNSCALED) {
            int corrections = out.startSection();
            scale(values, count, POWERS[exponent], out);
            out.endSection(corrections);
        }
        PackedNumbers.write(values, count, out);
    }

    void read(BlockInput in, long[] values, int count) {
        int exponent = in.readByte();
        if (exponent == UNSCALED) {
            PackedNumbers.read(in, values, count);
            return;
        }
        BlockInput.check(exponent < POWERS.length, "an exponent is out of range");
        double power = POWERS[exponent];
        BlockInput corrections = in.section();
        PackedNumbers.read(in, values, count);
        for (int i = 0; i < count; i++) {
            values[i] = bitsOf(values[i], power);
        }
        for (int at = 0; corrections.hasMore(); ) {
            at += corrections.readUpTo(count - 1 - at);
            values[at] += corrections.readSigned();
        }
    }

    /** A value that has no multiple, such as NaN, repeats the one before it and so widens no group. */
    private void scale(long[] values, int count, double power, BlockOutput corrections) {
        long multiple = 0;
        int corrected = 0;
        for (int i = 0; i < count; i++) {
            multiple = multipleOf(values[i], power, multiple);
            long correction = values[i] - bitsOf(multiple, power);
            if (correction != 0) {
                corrections.writeUnsigned(i - corrected);
                corrections.writeSigned(correction);
                corrected = i;
            }
            values[i] = multiple;
        }
    }

    /** The exponent with which a sample takes the fewest bits. It decides the size, and never the values. */
    private int exponentFor(long[] values, int count) {
        int step = count / SAMPLES | 1; // odd, so that it does not fall in with a period of the data
        int best = UNSCALED;
        int leastBits = (count + step - 1) / step * fractionBits;
        boolean exact = false;
        for (int exponent = 0; exponent < POWERS.length && !exact; exponent++) {
            int bits = 0;
            exact = true;
            for (int i = 0; i < count; i += step) {
                long multiple = multipleOf(values[i], POWERS[exponent], 0);
                long correction = values[i] - bitsOf(multiple, POWERS[exponent]);
                bits += bitLength(multiple) + (correction == 0 ? 0 : BITS_PER_CORRECTION + bitLength(correction));
                exact &= correction == 0;
            }
            if (bits < leastBits) {
                leastBits = bits;
                best = exponent;
            }
        }
        return best;
    }

    private long multipleOf(long bits, double power, long otherwise) {
        double value = this == DOUBLES ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
        double multiple = Math.rint(value * power);
        return Math.abs(multiple) <= MAX_MULTIPLE ? (long) multiple : otherwise;
    }

    private long bitsOf(long multiple, double power) {
        double value = (double) multiple / power;
        return this == DOUBLES ? Double.doubleToRawLongBits(value) : Float.floatToRawIntBits((float) value);
    }

    private static int bitLength(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
    }
}
