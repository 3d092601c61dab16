package dev.rize.benchmark.series;

/** One engine's series of samples. */
public interface SampleStore extends AutoCloseable {
    /** Appends in one durable commit. */
    void append(Iterable<Sample> samples);

    /** Makes every sample, in order, and returns the sum of their checksums. */
    long scan();

    @Override
    void close();
}
