package dev.rize.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.report.Results;
import dev.rize.benchmark.workload.Engine;
import dev.rize.benchmark.workload.Output;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts a worker JVM, and enters what it prints in the results. */
final class Launcher {
    /** Untouched heap costs a page fault at its first use, which a short warm-up would leave in the figures. */
    static final List<String> HEAP = List.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch");

    /**
     * A kind of worker JVM.
     *
     * @param name tells it from the others in messages and file names
     * @param column where its figures go in the report
     */
    record Jvm(String name, String column, String classPath, List<String> flags) {
        static Jvm of(Engine engine) {
            return of(engine, engine.jars());
        }

        static Jvm of(Engine engine, String jars) {
            String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                    .map(Path::of)
                    .filter(entry -> isWanted(entry, jars))
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator));
            return new Jvm(Options.name(engine), engine.label(), classPath, engine.flags());
        }

        /** Before packaging, another module is its folder {@code target/classes}, and goes by the module's name. */
        private static boolean isWanted(Path entry, String jars) {
            if (!Files.isDirectory(entry)) {
                return entry.getFileName().toString().matches(jars);
            }
            String module = String.valueOf(
                    entry.toAbsolutePath().resolve("../..").normalize().getFileName());
            return !module.startsWith("rize-") || module.matches(jars);
        }

        Jvm named(String suffix) {
            return new Jvm(name + "-" + suffix, column, classPath, flags);
        }

        Jvm withFlags(String... more) {
            return new Jvm(
                    name,
                    column,
                    classPath,
                    Stream.concat(flags.stream(), Stream.of(more)).toList());
        }

        Jvm withClasses(Path directory) {
            return new Jvm(name, column, directory + File.pathSeparator + classPath, flags);
        }
    }

    private final List<String> userFlags;
    private final Results results;

    Launcher(List<String> userFlags, Results results) {
        this.userFlags = userFlags;
        this.results = results;
    }

    /** Runs a worker to its end, and returns the milliseconds from its launch to its latest checksum. */
    double run(Jvm jvm, Class<?> main, List<String> arguments) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(command(jvm, main, arguments)).redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        long answered = start;
        Process process = builder.start();
        try (var lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                long now = System.nanoTime();
                String[] words = line.split(" ", -1);
                switch (words[0]) {
                    case Output.FIGURE ->
                        results.add(jvm.column(), Metric.valueOf(words[1]), Double.parseDouble(words[2]));
                    case Output.CHECKSUM -> {
                        answered = now;
                        results.check(jvm.column(), words[1], Long.parseLong(words[2]));
                    }
                    default -> System.err.println(line);
                }
            }
            int status = process.waitFor();
            if (status != 0) {
                throw new IllegalStateException("The worker " + jvm.name() + " failed with status " + status + ".");
            }
        } finally {
            process.destroyForcibly();
        }
        return (answered - start) / 1e6;
    }

    private List<String> command(Jvm jvm, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(HEAP);
        userFlags.forEach(flag -> command.add(flag.replace("{name}", jvm.name())));
        command.addAll(jvm.flags());
        command.addAll(List.of("-cp", jvm.classPath(), main.getName()));
        command.addAll(arguments);
        return command;
    }
}
