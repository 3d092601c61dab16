package dev.rize.benchmark;

import dev.rize.benchmark.report.Chart;
import dev.rize.benchmark.report.MarkdownTables;
import dev.rize.benchmark.report.Results;
import dev.rize.benchmark.workload.Engine;
import dev.rize.benchmark.workload.Workload;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the benchmark and writes its report. A missed target is reported; a wrong checksum fails the run. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, URISyntaxException {
        if (List.of(arguments).contains("--help")) {
            System.out.print(Options.USAGE);
            return;
        }
        Path classes = Path.of(Benchmark.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Options options;
        try {
            options = Options.parse(classes.resolveSibling("benchmark"), arguments);
        } catch (IllegalArgumentException e) {
            System.err.print(e.getMessage() + "\n" + Options.USAGE);
            System.exit(2);
            return;
        }
        List<String> columns =
                new ArrayList<>(options.engines().stream().map(Engine::label).toList());
        if (options.workloads().contains(Workload.FLOORS)) {
            columns.add(Results.FLOOR);
        }
        var results = new Results(columns);
        new Rounds(options, results, classes).run();

        String report = String.join(
                "\n",
                conditions(options),
                MarkdownTables.figures(results),
                MarkdownTables.targets(results, Targets.ALL));
        System.out.print(report);
        Files.writeString(options.output().resolve("results.md"), report);
        Files.writeString(options.output().resolve("chart.svg"), Chart.draw(results, Engine.RIZE.label()));
        Files.writeString(options.output().resolve("headline.svg"), Chart.headline(results, Engine.RIZE.label()));
        System.err.println("Wrote results.md, chart.svg and headline.svg in " + options.output());
    }

    private static String conditions(Options options) {
        List<String> flags = new ArrayList<>(Launcher.HEAP);
        flags.addAll(options.jvmFlags());
        return "Orders: " + options.scale().orders() + ". Rounds: " + options.rounds() + ". Java " + Runtime.version()
                + " with `" + String.join(" ", flags) + "` on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", " + Runtime.getRuntime().availableProcessors() + " processors.\n";
    }
}
