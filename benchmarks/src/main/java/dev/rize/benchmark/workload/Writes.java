package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** The workloads that commit to a loaded database. What they write is read back and compared with the dataset. */
final class Writes {
    private static final int UPDATE_COMMITS = 30;

    private final Shop shop;
    private final Dataset data;
    private final Scale scale;
    private final AtomicInteger lastOrder;
    private final int[] raises;
    private final SplittableRandom random = new SplittableRandom(7);

    Writes(Shop shop, Dataset data, Scale scale) {
        this.shop = shop;
        this.data = data;
        this.scale = scale;
        this.lastOrder = new AtomicInteger(data.orders());
        this.raises = new int[data.orders() + 1];
    }

    void insertOne() {
        shop.insert(data, lastOrder.incrementAndGet());
    }

    void commit(Metric metric, int threads, int commitsAtFullSize) {
        Threads.run(threads, thread -> scale.warmUp(this::insertOne));
        int each = scale.count(commitsAtFullSize / threads);
        double seconds = Scale.secondsOf(() -> Threads.run(threads, thread -> {
            for (int i = 0; i < each; i++) {
                insertOne();
            }
        }));
        Output.figure(metric, each * threads / seconds);
    }

    void update() {
        int rows = Math.min(1000, data.orders() / 2);
        var measured = new int[UPDATE_COMMITS][];
        Arrays.setAll(measured, commit -> chooseForUpdate(rows));
        scale.warmUp(() -> shop.raiseTotals(chooseForUpdate(rows)));
        double seconds = Scale.secondsOf(() -> Arrays.stream(measured).forEach(shop::raiseTotals));
        Output.figure(Metric.UPDATE, UPDATE_COMMITS * rows / seconds);
    }

    void steady() throws IOException {
        scale.warmUp(this::insertOne);
        var micros = new double[scale.count(25_000)];
        WriteCounters before = WriteCounters.read();
        for (int i = 0; i < micros.length; i++) {
            micros[i] = 1e6 * Scale.secondsOf(this::insertOne);
        }
        WriteCounters after = WriteCounters.read();
        if (before != null && after != null) {
            Output.figure(Metric.STORAGE_BYTES, (double) (after.toStorage() - before.toStorage()) / micros.length);
            Output.figure(Metric.CALL_BYTES, (double) (after.inCalls() - before.inCalls()) / micros.length);
        }
        Arrays.sort(micros);
        Output.figure(Metric.LATENCY_P50, micros[micros.length / 2]);
        Output.figure(Metric.LATENCY_P99, micros[(int) (micros.length * 0.99)]);
        Output.figure(Metric.LATENCY_MAX, micros[micros.length - 1]);
    }

    /** Checks every order: the loaded ones, with their updates, and the inserted ones. */
    void verify(Shop reopened) {
        var expected = new Tally();
        var actual = new Tally();
        int last = lastOrder.get();
        for (int id = 1; id <= last; id++) {
            long total = data.total(id) + (id < raises.length ? raises[id] : 0);
            expected.order(data, id, data.customer(id), data.placed(id), total);
        }
        try (var reader = reopened.reader()) {
            for (int first = 1; first <= last; first += Reads.OPERATIONS_PER_UNIT) {
                int end = Math.min(last + 1, first + Reads.OPERATIONS_PER_UNIT);
                reader.find(IntStream.range(first, end).toArray(), actual);
            }
        }
        Output.expect("the written orders", expected.sum(), actual.sum());
    }

    private int[] chooseForUpdate(int rows) {
        int[] orders = random.ints(1, data.orders() + 1).distinct().limit(rows).toArray();
        for (int id : orders) {
            raises[id]++;
        }
        return orders;
    }
}
