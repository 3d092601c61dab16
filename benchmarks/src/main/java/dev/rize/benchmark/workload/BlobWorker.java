package dev.rize.benchmark.workload;

import dev.rize.benchmark.blob.BlobStore;
import dev.rize.benchmark.blob.RizeBlobs;
import dev.rize.benchmark.blob.SqliteBlobs;
import dev.rize.benchmark.report.Metric;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Writes small and large blobs of random bytes, one a commit, reopens the database and reads them in a random order. */
public final class BlobWorker {
    private final Engine engine;
    private final Path directory;
    private final Scale scale;

    private BlobWorker(Engine engine, Path directory, Scale scale) {
        this.engine = engine;
        this.directory = directory;
        this.scale = scale;
    }

    /** Takes a directory, the two parts of a scale, and an engine. */
    public static void main(String[] arguments) {
        Scale scale = Scale.parse(arguments[1], arguments[2]);
        var worker = new BlobWorker(Engine.valueOf(arguments[3]), Path.of(arguments[0]), scale);
        worker.run(16 << 10, scale.count(4096), Metric.BLOB_WRITE_SMALL, Metric.BLOB_READ_SMALL);
        worker.run(4 << 20, scale.count(64), Metric.BLOB_WRITE_LARGE, Metric.BLOB_READ_LARGE);
    }

    private void run(int length, int count, Metric write, Metric read) {
        var random = new Random(length);
        byte[] content = new byte[length];
        random.nextBytes(content);
        double megabytes = (double) length * count / 1e6;

        scale.warmUp(() -> secondsToWrite(content, count));
        Output.figure(write, megabytes / secondsToWrite(content, count));

        List<Long> keys =
                new ArrayList<>(LongStream.rangeClosed(1, count).boxed().toList());
        Collections.shuffle(keys, random);
        try (BlobStore store = open()) {
            Runnable pass = () -> keys.forEach(key -> Output.expect(
                    "a blob", key, ByteBuffer.wrap(store.read(key)).getLong(length - Long.BYTES)));
            scale.warmUp(pass);
            Output.figure(read, megabytes * scale.passesPerSecond(pass));
            Output.expect("the last blob", Arrays.hashCode(content), Arrays.hashCode(store.read(count)));
        }
    }

    /** Each blob ends with its key. */
    private double secondsToWrite(byte[] content, int count) {
        Directories.fresh(directory);
        try (BlobStore store = open()) {
            return Scale.secondsOf(() -> {
                for (long key = 1; key <= count; key++) {
                    ByteBuffer.wrap(content).putLong(content.length - Long.BYTES, key);
                    Output.expect("a key", key, store.create(content));
                }
            });
        }
    }

    private BlobStore open() {
        return engine == Engine.RIZE ? new RizeBlobs(directory) : new SqliteBlobs(directory);
    }
}
