package dev.rize.benchmark.workload;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;
import dev.rize.benchmark.spring.Sale;
import dev.rize.benchmark.spring.Till;
import dev.rize.benchmark.spring.onjpa.OnJpa;
import dev.rize.benchmark.spring.onrize.OnRize;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** Calls a repository from outside any transaction, as a controller would. */
public final class SpringWorker {
    /** Asks for a start on the database of an earlier run, and one call. */
    public static final String START_ONLY = "start";

    private static final int BATCH = 1000;
    private static final int PAGES = 50;
    private static final int PAGE_SIZE = 20;

    private SpringWorker() {}

    /** Takes a directory, the two parts of a scale, an engine, and maybe {@link #START_ONLY}. */
    public static void main(String[] arguments) {
        Path directory = Path.of(arguments[0], "spring");
        Scale scale = Scale.parse(arguments[1], arguments[2]);
        boolean create = arguments.length == 4;
        if (create) {
            Directories.fresh(directory);
        }
        Till<?> till =
                Engine.valueOf(arguments[3]) == Engine.RIZE ? OnRize.start(directory) : OnJpa.start(directory, create);
        try {
            if (create) {
                measure(till, scale);
            } else {
                var tally = new Tally();
                till.sales().findById(42).orElseThrow().addTo(tally);
                Output.checksum("spring-start", tally.sum());
            }
        } finally {
            till.application().close();
        }
    }

    private static void measure(Till<?> till, Scale scale) {
        Dataset data = scale.data();
        for (int first = 1; first <= data.orders(); first += BATCH) {
            till.load(data, first, Math.min(data.orders(), first + BATCH - 1));
        }
        int[] keys = new Random(1).ints(scale.count(5000), 1, data.orders() + 1).toArray();
        read(
                Metric.SPRING_FIND,
                scale,
                keys,
                key -> List.of(till.sales().findById(key).orElseThrow()));
        read(Metric.SPRING_QUERY, scale, keys, key -> till.sales().findByCustomer(data.customer(key)));
        Sort order = Sort.by("placed", "id");
        read(Metric.SPRING_PAGE, scale, Arrays.copyOf(keys, 1 + keys.length / 10), key -> {
            Page<? extends Sale> page = till.sales().findAll(PageRequest.of(key % PAGES, PAGE_SIZE, order));
            Output.expect("the total of a page", data.orders(), page.getTotalElements());
            return page.getContent();
        });

        int count = scale.count(2000);
        var last = new AtomicInteger(data.orders());
        Runnable saves = () -> IntStream.range(0, count).forEach(i -> till.save(data, last.incrementAndGet()));
        scale.warmUp(saves);
        Output.figure(Metric.SPRING_SAVE, count / Scale.secondsOf(saves));
        Output.expect("the saved sales", last.get(), till.sales().count());
    }

    private static void read(Metric metric, Scale scale, int[] keys, IntFunction<List<? extends Sale>> call) {
        LongSupplier sum = () -> {
            var tally = new Tally();
            for (int key : keys) {
                call.apply(key).forEach(sale -> sale.addTo(tally));
            }
            return tally.sum();
        };
        long expected = sum.getAsLong();
        Output.checksum(metric.name(), expected);
        Runnable pass = () -> Output.expect(metric.name(), expected, sum.getAsLong());
        // Spring's call paths are long, and take the JIT several times as long as those of the other workloads.
        for (int i = 0; i < 3; i++) {
            scale.warmUp(pass);
        }
        Output.figure(metric, keys.length * scale.passesPerSecond(pass));
    }
}
