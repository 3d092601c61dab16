package dev.rize.benchmark.series;

import java.util.AbstractList;
import java.util.Random;

/**
 * Random walks: four in five with one to four decimals, and the fifth at full precision. They are drawn beforehand and repeat
 * after many blocks, so that drawing them is not measured.
 */
public final class Sensors {
    private static final int PERIOD = 20_011;
    private static final long START = 1_700_000_000_000L;

    private final double[] values = new double[PERIOD * Sample.SENSORS];

    public Sensors() {
        var random = new Random(1);
        for (int sensor = 0; sensor < Sample.SENSORS; sensor++) {
            int decimals = sensor % 5;
            double power = Math.pow(10, decimals);
            double level = 100 + 10 * sensor;
            for (int row = 0; row < PERIOD; row++) {
                level += random.nextGaussian() / 2;
                values[row * Sample.SENSORS + sensor] = decimals == 0 ? level : Math.rint(level * power) / power;
            }
        }
    }

    /** The samples with the numbers from the first up to the second, about ten milliseconds apart. */
    public Iterable<Sample> samples(int from, int to) {
        return new AbstractList<>() {
            @Override
            public Sample get(int index) {
                int row = from + index;
                return Sample.of(START + 10L * row + row % 3, values, row % PERIOD * Sample.SENSORS);
            }

            @Override
            public int size() {
                return to - from;
            }
        };
    }
}
