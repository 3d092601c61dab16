package dev.rize.benchmark;

import dev.rize.benchmark.Launcher.Jvm;
import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.report.Results;
import dev.rize.benchmark.report.Samples;
import dev.rize.benchmark.workload.BlobWorker;
import dev.rize.benchmark.workload.ColdStart;
import dev.rize.benchmark.workload.CrashWorker;
import dev.rize.benchmark.workload.Directories;
import dev.rize.benchmark.workload.DocumentWorker;
import dev.rize.benchmark.workload.Engine;
import dev.rize.benchmark.workload.EngineWorker;
import dev.rize.benchmark.workload.FloorWorker;
import dev.rize.benchmark.workload.GrowthWorker;
import dev.rize.benchmark.workload.ImportWorker;
import dev.rize.benchmark.workload.PostgresWorker;
import dev.rize.benchmark.workload.SeriesWorker;
import dev.rize.benchmark.workload.SpringWorker;
import dev.rize.benchmark.workload.Workload;
import dev.rize.cluster.servers.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Decides which worker runs when. Only one runs at a time. */
final class Rounds {
    private static final Set<Workload> APART = Set.of(
            Workload.GROWTH,
            Workload.RECOVERY,
            Workload.SERIES,
            Workload.BLOBS,
            Workload.DOCUMENTS,
            Workload.SPRING,
            Workload.IMPORT,
            Workload.POSTGRES,
            Workload.FLOORS);
    private static final int MOST_COLD_STARTS = 5;
    private static final int COLD_START_MILLIS = 1500;

    private final Options options;
    private final Results results;
    private final Launcher launcher;
    private final Path classes;
    private final Path scratch;

    Rounds(Options options, Results results, Path classes) throws IOException {
        this.options = options;
        this.results = results;
        this.launcher = new Launcher(options.jvmFlags(), results);
        this.classes = classes;
        this.scratch = Files.createTempDirectory(Files.createDirectories(options.output()), "databases");
    }

    void run() throws IOException, InterruptedException {
        try {
            List<Engine> order = new ArrayList<>(options.engines());
            for (int round = 1; round <= options.rounds(); round++) {
                if (wants(Workload.FLOORS)) {
                    runFloors();
                }
                for (Engine engine : order) {
                    if (!APART.containsAll(workloadsOf(engine))) {
                        System.err.println("Round " + round + " of " + options.rounds() + ": " + engine.label());
                        runEngine(engine);
                    }
                    runOtherModels(engine);
                }
                if (wants(Workload.POSTGRES)) {
                    runOnPostgres(order);
                }
                // No engine always follows the same one.
                Collections.reverse(order);
            }
            if (options.engines().contains(Engine.RIZE) && (wants(Workload.GROWTH) || wants(Workload.RECOVERY))) {
                runGrowth();
            }
        } finally {
            Directories.delete(scratch);
        }
    }

    private void runFloors() throws IOException, InterruptedException {
        Directories.fresh(scratch);
        var jvm = new Jvm("floor", Results.FLOOR, classes.toString(), List.of());
        launcher.run(jvm, FloorWorker.class, arguments());
        timeColdStarts(jvm.named("cold"), Metric.COLD, List.of());
    }

    private void runEngine(Engine engine) throws IOException, InterruptedException {
        Directories.fresh(scratch);
        Jvm jvm = Jvm.of(engine);
        List<String> arguments = arguments(engine.name());
        workloadsOf(engine).forEach(workload -> arguments.add(workload.name()));
        launcher.run(jvm, EngineWorker.class, arguments);
        if (workloadsOf(engine).contains(Workload.COLD)) {
            List<String> cold = List.of(scratch.resolve(EngineWorker.COLD_COPY).toString(), engine.name());
            timeColdStarts(jvm.named("cold"), Metric.COLD, cold);
            if (engine == Engine.RIZE) {
                timeColdStarts(jvm.named("cold-prebuilt").withClasses(proxies()), Metric.COLD_PREBUILT, cold);
            }
        }
    }

    private void runOtherModels(Engine engine) throws IOException, InterruptedException {
        Jvm jvm = Jvm.of(engine);
        if (workloadsOf(engine).contains(Workload.SERIES)) {
            launcher.run(
                    jvm.named("series").withFlags("-Xms256m", "-Xmx256m"),
                    SeriesWorker.class,
                    arguments(engine.name()));
        }
        if (workloadsOf(engine).contains(Workload.BLOBS)) {
            launcher.run(jvm.named("blobs"), BlobWorker.class, arguments(engine.name()));
        }
        if (workloadsOf(engine).contains(Workload.DOCUMENTS)) {
            launcher.run(jvm.named("documents"), DocumentWorker.class, arguments(engine.name()));
        }
        if (workloadsOf(engine).contains(Workload.IMPORT)) {
            String jar = classes.resolve("../../../rize-cli/target/rize.jar")
                    .normalize()
                    .toString();
            launcher.run(
                    jvm.named("import").withFlags("-XX:-AlwaysPreTouch"),
                    ImportWorker.class,
                    arguments(engine.name(), jar));
        }
        if (workloadsOf(engine).contains(Workload.SPRING)) {
            Jvm boot = Jvm.of(engine, engine.springJars());
            launcher.run(boot.named("spring"), SpringWorker.class, arguments(engine.name()));
            double millis = launcher.run(
                    boot.named("spring-start").withFlags("-XX:-AlwaysPreTouch"),
                    SpringWorker.class,
                    arguments(engine.name(), SpringWorker.START_ONLY));
            results.add(boot.column(), Metric.SPRING_START, millis);
        }
    }

    /** One server, with PostgreSQL's own settings, serves each engine in turn. */
    private void runOnPostgres(List<Engine> order) throws IOException, InterruptedException {
        try (Postgres server =
                Postgres.durable(Directories.fresh(scratch).toAbsolutePath().resolve("pg"))) {
            for (Engine engine : order) {
                if (engine.runs(Workload.POSTGRES)) {
                    launcher.run(
                            Jvm.of(engine, engine.serverJars()).named("postgres"),
                            PostgresWorker.class,
                            arguments(engine.name(), server.newUrl()));
                }
            }
        }
    }

    /** Short starts are noisy, so they are repeated, and the round takes their median. */
    private void timeColdStarts(Jvm jvm, Metric metric, List<String> arguments)
            throws IOException, InterruptedException {
        var starts = new Samples();
        do {
            starts.add(launcher.run(jvm.withFlags("-XX:-AlwaysPreTouch"), ColdStart.class, arguments));
        } while (starts.count() < MOST_COLD_STARTS
                && starts.count() * starts.median()
                        < COLD_START_MILLIS * options.scale().time());
        results.add(jvm.column(), metric, starts.median());
    }

    /** These take the longest, and compare Rize only with itself, so they run once. */
    private void runGrowth() throws IOException, InterruptedException {
        System.err.println("Tenfold data: " + Engine.RIZE.label());
        Directories.fresh(scratch);
        Jvm jvm = Jvm.of(Engine.RIZE);
        launcher.run(jvm.named("growth").withFlags("-Xms256m", "-Xmx256m"), GrowthWorker.class, arguments());
        if (wants(Workload.RECOVERY)) {
            for (String size : List.of("small", "large")) {
                launcher.run(jvm.named("crash-" + size), CrashWorker.class, arguments(size, "crash"));
                launcher.run(jvm.named("open-" + size), CrashWorker.class, arguments(size, "open"));
            }
        }
    }

    private Path proxies() {
        Path proxies = classes.resolveSibling("proxies");
        if (!Files.isDirectory(proxies)) {
            throw new IllegalStateException("There are no build-time proxies in " + proxies + ". Run mvn package.");
        }
        return proxies;
    }

    private List<String> arguments(String... more) {
        List<String> arguments = new ArrayList<>();
        arguments.add(scratch.toString());
        arguments.add(Double.toString(options.scale().size()));
        arguments.add(Double.toString(options.scale().time()));
        arguments.addAll(List.of(more));
        return arguments;
    }

    private List<Workload> workloadsOf(Engine engine) {
        return options.workloads().stream().filter(engine::runs).toList();
    }

    private boolean wants(Workload workload) {
        return options.workloads().contains(workload);
    }
}
