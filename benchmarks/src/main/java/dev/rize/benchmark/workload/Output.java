package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;

/** The lines through which a worker reports: a tag, a name and a number. */
public final class Output {
    public static final String FIGURE = "@figure";
    public static final String CHECKSUM = "@checksum";

    private Output() {}

    static void figure(Metric metric, double value) {
        System.out.println(FIGURE + " " + metric.name() + " " + value);
    }

    /** Reports a checksum that every engine must agree on. */
    static void checksum(String name, long value) {
        System.out.println(CHECKSUM + " " + name + " " + value);
    }

    /** Fails the worker unless a checksum has a value that is already known. */
    static void expect(String name, long expected, long actual) {
        if (expected != actual) {
            throw new IllegalStateException("The checksum of " + name + " is " + actual + ", not " + expected + ".");
        }
    }
}
