package dev.rize.benchmark.series;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.series.TimeSeries;
import java.nio.file.Path;

/** The samples as a time series with the default options. */
public final class RizeSamples implements SampleStore {
    private final Database database;
    private final TimeSeries<Sample> series;

    public RizeSamples(Path directory) {
        database = Rize.open(directory.resolve("samples.rize"));
        series = database.series("samples", Sample.class);
    }

    @Override
    public void append(Iterable<Sample> samples) {
        series.appendAll(samples);
    }

    @Override
    public long scan() {
        return series.stream().mapToLong(Sample::checksum).sum();
    }

    @Override
    public void close() {
        database.close();
    }
}
