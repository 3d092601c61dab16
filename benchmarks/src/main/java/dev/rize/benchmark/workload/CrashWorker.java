package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.rize.RizeShop;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Halts with Rize's log almost full, or times the opening that follows in another JVM. */
public final class CrashWorker {
    private static final int ORDERS_PER_COMMIT = 4;
    private static final int HEADER_BYTES = 4096;
    private static final int MOST_COMMITS_PER_CHECKPOINT = 1_000_000;

    private final Path directory;
    private final Dataset data;
    private int lastOrder;

    private CrashWorker(Path directory, Dataset data) {
        this.directory = directory;
        this.data = data;
        this.lastOrder = data.orders();
    }

    /** Takes the directory and scale of a {@link GrowthWorker}, {@code small} or {@code large}, and {@code crash} or {@code open}. */
    public static void main(String[] arguments) throws IOException {
        boolean large = arguments[3].equals("large");
        int orders = Scale.parse(arguments[1], arguments[2]).orders() * (large ? GrowthWorker.FACTOR : 1);
        var worker = new CrashWorker(Path.of(arguments[0], arguments[3]), new Dataset(orders));
        if (arguments[4].equals("crash")) {
            worker.crash();
        } else {
            worker.open(large ? Metric.RECOVERY_LARGE : Metric.RECOVERY_SMALL);
        }
    }

    /** The log grows at each checkpoint until it reaches its bound, after which checkpoints come at an even pace. */
    private void crash() throws IOException {
        try (Shop shop = Engine.RIZE.open(directory, false);
                var file = FileChannel.open(RizeShop.fileIn(directory))) {
            int previous;
            int interval = 0;
            do {
                previous = interval;
                interval = commitUntilCheckpoint(shop, file, MOST_COMMITS_PER_CHECKPOINT);
            } while (previous < 100 || interval > previous * 1.25);
            int almostFull = interval * 95 / 100;
            while (commitUntilCheckpoint(shop, file, almostFull) < almostFull) {
                almostFull = almostFull * 95 / 100;
            }
            Files.writeString(lastOrderFile(), Integer.toString(lastOrder));
            Runtime.getRuntime().halt(0);
        }
    }

    /** A checkpoint shows as a change of the file's header. Returns the commits before it, or else the limit. */
    private int commitUntilCheckpoint(Shop shop, FileChannel file, int limit) throws IOException {
        ByteBuffer before = header(file);
        for (int commits = 0; commits < limit; commits++) {
            shop.load(data, lastOrder + 1, lastOrder + ORDERS_PER_COMMIT);
            lastOrder += ORDERS_PER_COMMIT;
            if (!header(file).equals(before)) {
                return commits;
            }
        }
        return limit;
    }

    private void open(Metric metric) throws IOException {
        int[] newest = {Integer.parseInt(Files.readString(lastOrderFile()))};
        var tally = new Tally();
        long start = System.nanoTime();
        try (Shop shop = Engine.RIZE.open(directory, false);
                var reader = shop.reader()) {
            reader.find(newest, tally);
            Output.figure(metric, (System.nanoTime() - start) / 1e6);
        }
        Output.expect("the last commit before the crash", data.checksumOf(newest), tally.sum());
    }

    private Path lastOrderFile() {
        return directory.resolve("last-order.txt");
    }

    private static ByteBuffer header(FileChannel file) throws IOException {
        var header = ByteBuffer.allocate(HEADER_BYTES);
        file.read(header, 0);
        return header.flip();
    }
}
