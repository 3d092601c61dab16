package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.rize.RizeShop;
import dev.rize.benchmark.shop.Analyst;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The read workloads. Each repeats one seeded pass, which must give the same checksum every time. */
final class Reads {
    static final int OPERATIONS_PER_UNIT = 100;

    private final Shop shop;
    private final Dataset data;
    private final Scale scale;

    Reads(Shop shop, Dataset data, Scale scale) {
        this.shop = shop;
        this.data = data;
        this.scale = scale;
    }

    /** A pass has half as many finds as there are orders, so a larger file is read just as widely. */
    void find(Metric metric) {
        int[][] units = randomKeys(1, data.orders() / 2);
        try (var reader = shop.reader()) {
            Runnable pass = findPass(reader, units);
            scale.warmUp(pass);
            Output.figure(metric, units.length * OPERATIONS_PER_UNIT * scale.passesPerSecond(pass));
        }
    }

    void query(Metric metric) {
        String[][] units = randomCustomers();
        try (var reader = shop.reader()) {
            measure(metric, units.length * OPERATIONS_PER_UNIT, queryPass(units, reader::query));
        }
    }

    /** The same pass as {@link #query}, which must give the same rows. */
    void queryByLambda(RizeShop rize) {
        String[][] units = randomCustomers();
        Consumer<Tally> pass = queryPass(units, rize::queryByLambda);
        try (var reader = rize.reader()) {
            Output.expect("LAMBDA", checksumOf(queryPass(units, reader::query)), checksumOf(pass));
        }
        measure(Metric.LAMBDA, units.length * OPERATIONS_PER_UNIT, pass);
    }

    /** A pass asks one question, for which every item has to be read. */
    void analyse(Metric metric, BiConsumer<Analyst, Tally> question) {
        try (var reader = shop.reader()) {
            measure(metric, data.orders() * Dataset.ITEMS_PER_ORDER, tally -> question.accept((Analyst) reader, tally));
        }
    }

    void navigate(Metric metric) {
        int[][] units = randomKeys(3, data.orders() / 10);
        try (var reader = shop.reader()) {
            measure(metric, units.length * OPERATIONS_PER_UNIT, tally -> {
                for (int[] keys : units) {
                    reader.navigate(keys, tally);
                }
            });
        }
    }

    void scan() {
        try (var reader = shop.reader()) {
            measure(Metric.SCAN, data.orders() * Dataset.ROWS_PER_ORDER, reader::scan);
        }
    }

    /** Compares finds on two threads, and beside a thread that repeats a write, with finds on one. */
    void concurrent(Runnable write) {
        // Contention takes paths that one thread never does, and on two cores the JIT competes with two readers.
        findRate(2, true);
        findRate(1, true);
        double alone = findRate(1, false);
        Output.figure(Metric.TWO_READERS, findRate(2, false) / alone);
        var finished = new AtomicBoolean();
        var writer = Threads.start(() -> {
            while (!finished.get()) {
                write.run();
            }
        });
        try {
            Output.figure(Metric.BESIDE_WRITER, findRate(1, false) / alone);
        } finally {
            finished.set(true);
            writer.join();
        }
    }

    private double findRate(int threads, boolean warmUp) {
        var rate = new DoubleAdder();
        Threads.run(threads, thread -> {
            int[][] units = randomKeys(4 + thread, data.orders() / 5);
            try (var reader = shop.reader()) {
                Runnable pass = findPass(reader, units);
                if (warmUp) {
                    scale.warmUp(pass);
                } else {
                    // This opens the thread's connection and fills its caches.
                    pass.run();
                    rate.add(scale.passesPerSecond(pass));
                }
            }
        });
        return rate.sum();
    }

    private Runnable findPass(Shop.Reader reader, int[][] units) {
        long expected = Arrays.stream(units).mapToLong(data::checksumOf).sum();
        return () -> Output.expect("FIND", expected, checksumOf(tally -> {
            for (int[] keys : units) {
                reader.find(keys, tally);
            }
        }));
    }

    private static Consumer<Tally> queryPass(String[][] units, BiConsumer<String[], Tally> query) {
        return tally -> {
            for (String[] customers : units) {
                query.accept(customers, tally);
            }
        };
    }

    private String[][] randomCustomers() {
        return Arrays.stream(randomKeys(2, data.orders() / 10))
                .map(keys -> Arrays.stream(keys).mapToObj(data::customer).toArray(String[]::new))
                .toArray(String[][]::new);
    }

    private void measure(Metric metric, int operations, Consumer<Tally> pass) {
        long checksum = checksumOf(pass);
        Runnable checked = () -> Output.expect(metric.name(), checksum, checksumOf(pass));
        Output.checksum(metric.name(), checksum);
        scale.warmUp(checked);
        Output.figure(metric, operations * scale.passesPerSecond(checked));
    }

    private static long checksumOf(Consumer<Tally> pass) {
        var tally = new Tally();
        pass.accept(tally);
        return tally.sum();
    }

    private int[][] randomKeys(int seed, int operations) {
        var random = new SplittableRandom(seed);
        var units = new int[Math.max(1, operations / OPERATIONS_PER_UNIT)][];
        Arrays.setAll(
                units,
                unit -> random.ints(OPERATIONS_PER_UNIT, 1, data.orders() + 1).toArray());
        return units;
    }
}
