package dev.rize.series.block;

import dev.rize.spi.Kind;

/** How a block writes a lane, which is one number for each of some rows. Writing overwrites the numbers. */
enum Lanes {
    PACKED {
        @Override
        void write(Kind kind, long[] values, int count, BlockOutput out) {
            switch (kind) {
                case DOUBLE -> ScaledNumbers.DOUBLES.write(values, count, out);
                case FLOAT -> ScaledNumbers.FLOATS.write(values, count, out);
                default -> PackedNumbers.write(values, count, out);
            }
        }

        @Override
        void read(Kind kind, BlockInput in, long[] values, int count) {
            switch (kind) {
                case DOUBLE -> ScaledNumbers.DOUBLES.read(in, values, count);
                case FLOAT -> ScaledNumbers.FLOATS.read(in, values, count);
                default -> PackedNumbers.read(in, values, count);
            }
        }
    },

    RAW {
        @Override
        void write(Kind kind, long[] values, int count, BlockOutput out) {
            out.writeBits(values, 0, count, 0, Long.SIZE);
        }

        @Override
        void read(Kind kind, BlockInput in, long[] values, int count) {
            in.readBits(values, 0, count, 0, Long.SIZE);
        }
    };

    /** Writes one number or more. Those of a floating-point kind are bits. */
    abstract void write(Kind kind, long[] values, int count, BlockOutput out);

    abstract void read(Kind kind, BlockInput in, long[] values, int count);
}
