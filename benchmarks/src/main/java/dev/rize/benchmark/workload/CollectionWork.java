package dev.rize.benchmark.workload;

import dev.rize.benchmark.collection.Children;
import dev.rize.benchmark.collection.QueueAndMap;
import dev.rize.benchmark.collection.RizeQueueAndMap;
import dev.rize.benchmark.collection.SqliteQueueAndMap;
import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.report.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The workloads on stored collections, in databases of their own. What they read is compared with what they wrote. */
final class CollectionWork {
    private static final int PASSES = 5;
    private static final int GETS_PER_PASS = 1000;

    private final Engine engine;
    private final Path directory;
    private final Scale scale;
    private final List<String> keys = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, String> entries = new LinkedHashMap<>();
    private final SplittableRandom random = new SplittableRandom(11);
    private int polled;

    CollectionWork(Engine engine, Path directory, Scale scale) {
        this.engine = engine;
        this.directory = directory.resolve("collections");
        this.scale = scale;
        for (int i = 0; i < scale.orders(); i++) {
            keys.add("user:" + Long.toHexString(random.nextLong()));
            texts.add("Message " + i + " for " + keys.get(i));
            entries.put(keys.get(i), texts.get(i));
        }
    }

    void queueAndMap() {
        Output.figure(Metric.QUEUE_BULK, texts.size() / medianOf(() -> secondsToLoad(each -> each.offerAll(texts))));
        Output.figure(Metric.MAP_BULK, texts.size() / medianOf(() -> secondsToLoad(each -> each.putAll(entries))));
        try (QueueAndMap store = open()) {
            store.offerAll(texts);
            store.putAll(entries);
            read(store);
            write(store);
        }
    }

    void children() {
        Output.figure(Metric.CHILD_ROWS, 1e9 * medianOf(() -> secondsToCreate(Children::insertRows)) / texts.size());
        Output.figure(
                Metric.CHILDREN, 1e9 * medianOf(() -> secondsToCreate(Children::createCollections)) / texts.size());
    }

    private void read(QueueAndMap store) {
        Runnable gets = () -> {
            for (int i = 0; i < GETS_PER_PASS; i++) {
                int chosen = random.nextInt(keys.size());
                Output.expect(
                        "a value",
                        texts.get(chosen).hashCode(),
                        store.get(keys.get(chosen)).hashCode());
            }
        };
        scale.warmUp(gets);
        Output.figure(Metric.MAP_GET, GETS_PER_PASS * scale.passesPerSecond(gets));
        long length = Stream.concat(keys.stream(), texts.stream())
                .mapToLong(String::length)
                .sum();
        Runnable scan = () -> Output.expect("the map", length, store.scan());
        scale.warmUp(scan);
        Output.figure(Metric.MAP_SCAN, keys.size() * scale.passesPerSecond(scan));
    }

    /** The queue holds the texts over and over, so the n-th poll has a known answer. */
    private void write(QueueAndMap store) {
        var offered = new AtomicInteger();
        Runnable offer = () -> store.offer(texts.get(offered.getAndIncrement() % texts.size()));
        Runnable poll = () -> Output.expect(
                "a poll",
                texts.get(polled++ % texts.size()).hashCode(),
                store.poll().hashCode());
        Runnable put = () -> store.put(keys.get(random.nextInt(keys.size())), "Changed to " + random.nextLong());
        scale.warmUp(() -> Stream.of(offer, poll, put).forEach(Runnable::run));
        Output.figure(Metric.QUEUE_OFFER, commitsPerSecond(offer));
        Output.figure(Metric.QUEUE_POLL, commitsPerSecond(poll));
        Output.figure(Metric.MAP_PUT, commitsPerSecond(put));
    }

    private double commitsPerSecond(Runnable commit) {
        int count = scale.count(5000);
        return count / Scale.secondsOf(() -> IntStream.range(0, count).forEach(i -> commit.run()));
    }

    private double secondsToLoad(Consumer<QueueAndMap> load) {
        try (QueueAndMap store = open()) {
            System.gc();
            return Scale.secondsOf(() -> load.accept(store));
        }
    }

    private double secondsToCreate(BiConsumer<Children, List<String>> create) {
        try (var children = new Children(Directories.fresh(directory))) {
            System.gc();
            return Scale.secondsOf(() -> create.accept(children, texts));
        }
    }

    private double medianOf(DoubleSupplier pass) {
        var warmUps = new Samples();
        scale.warmUp(() -> warmUps.add(pass.getAsDouble()));
        var seconds = new Samples();
        for (int i = 0; i < PASSES; i++) {
            seconds.add(pass.getAsDouble());
        }
        return seconds.median();
    }

    private QueueAndMap open() {
        Directories.fresh(directory);
        return engine == Engine.RIZE ? new RizeQueueAndMap(directory) : new SqliteQueueAndMap(directory);
    }
}
