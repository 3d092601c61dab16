package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;

/** Loads and reads Rize at the normal size and at ten times it, in the same heap and with the same batches. */
public final class GrowthWorker {
    static final int FACTOR = 10;

    private static final int BATCHES_AT_NORMAL_SIZE = 10;

    private GrowthWorker() {}

    /** Takes a directory and the two parts of a scale. It leaves a database in {@code small} and in {@code large}. */
    public static void main(String[] arguments) {
        Path small = Path.of(arguments[0], "small");
        Path large = Path.of(arguments[0], "large");
        Scale scale = Scale.parse(arguments[1], arguments[2]);
        Dataset normal = scale.data();
        var tenfold = new Dataset(FACTOR * normal.orders());
        int batch = normal.orders() / BATCHES_AT_NORMAL_SIZE;

        scale.warmUp(() -> nanosPerRow(small, normal, batch));
        Output.figure(Metric.INSERT_SMALL, nanosPerRow(small, normal, batch));
        Output.figure(Metric.INSERT_LARGE, nanosPerRow(large, tenfold, batch));
        heapAfterReading(small, normal, scale, Metric.FIND_SMALL);
        long open = heapAfterReading(large, tenfold, scale, Metric.FIND_LARGE);
        try {
            Output.figure(Metric.RETAINED, (open - liveHeap()) / 1e6);
        } finally {
            // The datasets must be in both weighings, or they would count as the database's.
            Reference.reachabilityFence(normal);
            Reference.reachabilityFence(tenfold);
        }
        // The documented default of Rize.Builder.cacheSize.
        Output.figure(Metric.CACHE_BOUND, Runtime.getRuntime().maxMemory() / 4e6);
    }

    private static double nanosPerRow(Path directory, Dataset data, int batch) {
        try (Shop shop = Engine.RIZE.open(Directories.fresh(directory), true)) {
            double seconds = Scale.secondsOf(() -> {
                for (int first = 1; first <= data.orders(); first += batch) {
                    shop.load(data, first, Math.min(data.orders(), first + batch - 1));
                }
            });
            return 1e9 * seconds / data.orders() / Dataset.ROWS_PER_ORDER;
        }
    }

    /** Ends with a scan, so that every row has been through the cache when the heap is weighed. */
    private static long heapAfterReading(Path directory, Dataset data, Scale scale, Metric metric) {
        try (Shop shop = Engine.RIZE.open(directory, false);
                var reader = shop.reader()) {
            new Reads(shop, data, scale).find(metric);
            reader.scan(new Tally());
            return liveHeap();
        }
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
