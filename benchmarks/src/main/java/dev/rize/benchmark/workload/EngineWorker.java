package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.report.Samples;
import dev.rize.benchmark.rize.RizeShop;
import dev.rize.benchmark.shop.Analyst;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** One engine's turn in a round: it loads a database, reopens it, reads, writes, and checks what it wrote. */
public final class EngineWorker {
    /** The subdirectory that receives a copy of the loaded database for cold starts. */
    public static final String COLD_COPY = "cold";

    private static final int FIRST_SCANS = 7;

    private final Engine engine;
    private final Path directory;
    private final Scale scale;
    private final List<Workload> workloads;
    private final Dataset data;

    private EngineWorker(Engine engine, Path directory, Scale scale, List<Workload> workloads) {
        this.engine = engine;
        this.directory = directory;
        this.scale = scale;
        this.workloads = workloads;
        this.data = scale.data();
    }

    /** Takes a directory, the two parts of a scale, an engine, and workloads. */
    public static void main(String[] arguments) throws IOException {
        List<Workload> workloads =
                Arrays.stream(arguments).skip(4).map(Workload::valueOf).sorted().toList();
        new EngineWorker(
                        Engine.valueOf(arguments[3]),
                        Path.of(arguments[0]),
                        Scale.parse(arguments[1], arguments[2]),
                        workloads)
                .run();
    }

    private void run() throws IOException {
        Path database = directory.resolve("database");
        if (workloads.contains(Workload.BULK)) {
            // Twice as long as other warm-ups, since the first pass is mostly the start of the engine.
            for (int i = 0; i < 2; i++) {
                scale.warmUp(() -> load(database, data.orders() / 5));
            }
            // Larger trees take paths that small ones do not, so the JIT gets one load of the full size too.
            load(database, data.orders());
            double seconds = load(database, data.orders());
            Output.figure(Metric.BULK, data.orders() * Dataset.ROWS_PER_ORDER / seconds);
            Output.figure(Metric.FILE, Directories.bytesIn(database) / 1e6);
        } else {
            load(database, data.orders());
        }
        if (workloads.contains(Workload.COLD)) {
            Directories.copy(database, directory.resolve(COLD_COPY));
        }
        if (workloads.contains(Workload.FIRST_SCAN)) {
            measureFirstScan(database);
        }
        Writes writes;
        try (Shop shop = engine.open(database, false)) {
            var reads = new Reads(shop, data, scale);
            writes = new Writes(shop, data, scale);
            for (Workload workload : workloads) {
                System.gc();
                run(workload, shop, reads, writes);
            }
        }
        try (Shop shop = engine.open(database, false)) {
            writes.verify(shop);
        }
    }

    private void run(Workload workload, Shop shop, Reads reads, Writes writes) throws IOException {
        switch (workload) {
            case FIND -> reads.find(Metric.FIND);
            case QUERY -> reads.query(Metric.QUERY);
            case LAMBDA -> reads.queryByLambda((RizeShop) shop);
            case NAVIGATE -> reads.navigate(Metric.NAVIGATE);
            case SCAN -> reads.scan();
            case FILTER -> reads.analyse(Metric.FILTER, Analyst::filter);
            case TOP_10 -> reads.analyse(Metric.TOP_10, Analyst::topTen);
            case GROUP -> reads.analyse(Metric.GROUP, Analyst::group);
            case CONCURRENT -> reads.concurrent(writes::insertOne);
            case UPDATE -> writes.update();
            case COMMIT -> writes.commit(Metric.COMMIT, 1, 5000);
            case COMMIT_8 -> writes.commit(Metric.COMMIT_8, 8, 12_000);
            case STEADY -> writes.steady();
            case CONTEXT -> measureContext((RizeShop) shop);
            case COLLECTIONS -> new CollectionWork(engine, directory, scale).queueAndMap();
            case CHILDREN -> new CollectionWork(engine, directory, scale).children();
            case BULK,
                    FIRST_SCAN,
                    COLD,
                    GROWTH,
                    RECOVERY,
                    SERIES,
                    BLOBS,
                    DOCUMENTS,
                    SPRING,
                    IMPORT,
                    POSTGRES,
                    FLOORS -> {} // these need a database or a JVM of their own
        }
    }

    private double load(Path database, int orders) {
        try (Shop shop = engine.open(Directories.fresh(database), true)) {
            System.gc();
            return Scale.secondsOf(() -> shop.load(data, 1, orders));
        }
    }

    private void measureFirstScan(Path database) {
        scale.warmUp(() -> scanAfterOpening(database));
        var seconds = new Samples();
        for (int pass = 0; pass < FIRST_SCANS; pass++) {
            seconds.add(scanAfterOpening(database));
        }
        Output.figure(Metric.FIRST_SCAN, data.orders() * Dataset.ROWS_PER_ORDER / seconds.median());
    }

    private double scanAfterOpening(Path database) {
        try (Shop shop = engine.open(database, false);
                var reader = shop.reader()) {
            var tally = new Tally();
            double seconds = Scale.secondsOf(() -> reader.scan(tally));
            Output.checksum(Metric.SCAN.name(), tally.sum());
            return seconds;
        }
    }

    private void measureContext(RizeShop shop) {
        var tally = new Tally();
        IntSupplier save = shop.trackAllOrders(tally);
        Output.expect(
                "the tracked orders",
                data.checksumOf(IntStream.rangeClosed(1, data.orders()).toArray()),
                tally.sum());
        Runnable idleSave = () -> Output.expect("an idle save", 0, save.getAsInt());
        scale.warmUp(idleSave);
        Output.figure(Metric.IDLE_SAVE, 1e3 / scale.passesPerSecond(idleSave));

        var contexts = new Object[1000];
        Runnable create = () -> Arrays.setAll(contexts, i -> shop.createContext());
        scale.warmUp(create);
        Output.figure(Metric.NEW_CONTEXT, 1e6 / contexts.length / scale.passesPerSecond(create));
    }
}
