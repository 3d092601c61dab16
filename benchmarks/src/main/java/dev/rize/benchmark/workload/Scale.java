package dev.rize.benchmark.workload;

import dev.rize.benchmark.shop.Dataset;

/**
 * How much a run does.
 *
 * @param size multiplies the rows and the operation counts
 * @param time multiplies how long work is warmed up and repeated
 */
public record Scale(double size, double time) {
    static Scale parse(String size, String time) {
        return new Scale(Double.parseDouble(size), Double.parseDouble(time));
    }

    public int orders() {
        return Math.max(100, count(100_000));
    }

    Dataset data() {
        return new Dataset(orders());
    }

    int count(int atFullSize) {
        return (int) Math.max(1, Math.round(atFullSize * size));
    }

    /** Repeats work, at least once, until the JIT has had time to compile it. */
    void warmUp(Runnable work) {
        repeat(1.2, work);
    }

    /** Repeats a fixed pass, at least once, and returns the passes per second with all pauses included. */
    double passesPerSecond(Runnable pass) {
        return repeat(0.5, pass);
    }

    static double secondsOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private double repeat(double seconds, Runnable pass) {
        int passes = 0;
        double elapsed = 0;
        do {
            elapsed += secondsOf(pass);
            passes++;
        } while (elapsed < seconds * time);
        return passes / elapsed;
    }
}
