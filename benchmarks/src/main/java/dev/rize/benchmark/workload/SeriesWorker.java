package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.series.RizeSamples;
import dev.rize.benchmark.series.Sample;
import dev.rize.benchmark.series.SampleStore;
import dev.rize.benchmark.series.Sensors;
import dev.rize.benchmark.series.SqliteSamples;
import java.io.IOException;
import java.nio.file.Path;

/** Appends three million samples in thirty commits, reopens the database and scans them. */
public final class SeriesWorker {
    private static final int COMMITS = 30;

    private final Engine engine;
    private final Path directory;
    private final Scale scale;
    private final Sensors sensors = new Sensors();
    private final int rowsPerCommit;

    private SeriesWorker(Engine engine, Path directory, Scale scale) {
        this.engine = engine;
        this.directory = directory;
        this.scale = scale;
        rowsPerCommit = scale.count(100_000);
    }

    /** Takes a directory, the two parts of a scale, and an engine. */
    public static void main(String[] arguments) throws IOException {
        new SeriesWorker(Engine.valueOf(arguments[3]), Path.of(arguments[0]), Scale.parse(arguments[1], arguments[2]))
                .run();
    }

    private void run() throws IOException {
        int rows = COMMITS * rowsPerCommit;
        // Twice as long as other warm-ups, since the first pass is mostly the start of the engine.
        for (int i = 0; i < 2; i++) {
            scale.warmUp(() -> secondsToAppend(2));
        }
        Output.figure(Metric.SERIES_APPEND, rows / secondsToAppend(COMMITS));
        Output.figure(Metric.SERIES_FILE, Directories.bytesIn(directory) / 1e6);

        long expected = checksumOf(rows);
        try (SampleStore store = open()) {
            Runnable scan = () -> Output.expect("the series", expected, store.scan());
            scale.warmUp(scan);
            Output.figure(Metric.SERIES_SCAN, rows * scale.passesPerSecond(scan));
        }
    }

    private double secondsToAppend(int commits) {
        Directories.fresh(directory);
        try (SampleStore store = open()) {
            return Scale.secondsOf(() -> {
                for (int i = 0; i < commits; i++) {
                    store.append(sensors.samples(i * rowsPerCommit, (i + 1) * rowsPerCommit));
                }
            });
        }
    }

    private long checksumOf(int rows) {
        long checksum = 0;
        for (Sample sample : sensors.samples(0, rows)) {
            checksum += sample.checksum();
        }
        return checksum;
    }

    private SampleStore open() {
        return engine == Engine.RIZE ? new RizeSamples(directory) : new SqliteSamples(directory);
    }
}
