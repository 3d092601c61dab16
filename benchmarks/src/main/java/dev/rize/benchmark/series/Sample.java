package dev.rize.benchmark.series;

import dev.rize.annotation.Key;

/** What the sensors read in one millisecond. */
public record Sample(
        @Key long time,
        double v0,
        double v1,
        double v2,
        double v3,
        double v4,
        double v5,
        double v6,
        double v7,
        double v8,
        double v9,
        double v10,
        double v11,
        double v12,
        double v13,
        double v14,
        double v15,
        double v16,
        double v17,
        double v18,
        double v19,
        double v20,
        double v21,
        double v22,
        double v23,
        double v24,
        double v25,
        double v26,
        double v27,
        double v28,
        double v29) {
    static final int SENSORS = 30;

    static Sample of(long time, double[] v, int at) {
        return new Sample(
                time,
                v[at],
                v[at + 1],
                v[at + 2],
                v[at + 3],
                v[at + 4],
                v[at + 5],
                v[at + 6],
                v[at + 7],
                v[at + 8],
                v[at + 9],
                v[at + 10],
                v[at + 11],
                v[at + 12],
                v[at + 13],
                v[at + 14],
                v[at + 15],
                v[at + 16],
                v[at + 17],
                v[at + 18],
                v[at + 19],
                v[at + 20],
                v[at + 21],
                v[at + 22],
                v[at + 23],
                v[at + 24],
                v[at + 25],
                v[at + 26],
                v[at + 27],
                v[at + 28],
                v[at + 29]);
    }

    double[] values() {
        return new double[] {
            v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19, v20, v21, v22,
            v23, v24, v25, v26, v27, v28, v29
        };
    }

    /** Depends on every component. */
    public long checksum() {
        return time
                + Double.doubleToRawLongBits(
                        v0 + v1 + v2 + v3 + v4 + v5 + v6 + v7 + v8 + v9 + v10 + v11 + v12 + v13 + v14 + v15 + v16 + v17
                                + v18 + v19 + v20 + v21 + v22 + v23 + v24 + v25 + v26 + v27 + v28 + v29);
    }
}
