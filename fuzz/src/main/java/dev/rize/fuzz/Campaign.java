package dev.rize.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Jazzer on one target after another, each in a process with a small heap, and fails if any has a finding. */
public final class Campaign {
    static final String CORPUS = "corpus";
    private static final int SECONDS_PER_INPUT = 20;

    /** They look for injections, which takes seconds of instrumenting the JDK. Nothing here runs its input. */
    private static final List<String> SANITIZERS = List.of(
            "BigDecimal",
            "ClojureLangHooks",
            "Deserialization",
            "ExpressionLanguageInjection",
            "FilePathTraversal",
            "LdapInjection",
            "NamingContextLookup",
            "OsCommandInjection",
            "ReflectiveCall",
            "RegexInjection",
            "RegexRoadblocks",
            "ScriptEngineInjection",
            "ServerSideRequestForgery",
            "SqlInjection",
            "TemplateInjection",
            "UnsafeSanitizer",
            "XPathInjection",
            "XmlParserSsrfGuidance");

    private Campaign() {}

    /** Takes a folder, the names of targets or "all", the seconds for each, and a number of inputs that replaces those unless 0. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int runs = Integer.parseInt(arguments[3]);
        List<String> limits =
                runs > 0 ? List.of("-runs=" + runs, "-seed=1") : List.of("-max_total_time=" + arguments[2]);
        boolean clean = true;
        for (String name : arguments[1].equals("all") ? Target.NAMES : List.of(arguments[1].split(",", -1))) {
            Path folder = Path.of(arguments[0], runs > 0 ? "seeded" : "timed", name);
            Files.createDirectories(folder.resolve(CORPUS));
            if (runs > 0) {
                empty(folder.resolve(CORPUS));
            }
            clean &= fuzz(folder, limits);
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean fuzz(Path folder, List<String> limits) throws IOException, InterruptedException {
        boolean ofEngine = folder.endsWith("pages") || folder.endsWith("log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-classpath",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Harness.class.getName(),
                "--instrumentation_includes=dev.rize.**",
                "--instrumentation_excludes=dev.rize.fuzz.**"
                        + (ofEngine ? "" : File.pathSeparator + "dev.rize.storage.**"),
                "--disabled_hooks="
                        + SANITIZERS.stream()
                                .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
                                .collect(Collectors.joining(File.pathSeparator)),
                "-timeout=" + SECONDS_PER_INPUT,
                "-max_len=4096",
                // Valid inputs all take the same way, so all but one would be dropped.
                "-keep_seed=1",
                CORPUS));
        command.addAll(limits);
        Path log = folder.resolve("jazzer.log");
        int exit = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        report(folder, exit, Files.readAllLines(log, StandardCharsets.ISO_8859_1));
        return exit == 0;
    }

    /** The last line of progress has the inputs run and the edges covered. After it comes the finding, if there is one. */
    private static void report(Path folder, int exit, List<String> log) {
        int last = log.size() - 1;
        while (last > 0 && !log.get(last).matches("#\\d+\\s.*cov: .*")) {
            last--;
        }
        System.out.println(folder.getFileName() + (exit == 0 ? ": no finding" : ": FAILED, see " + folder));
        log.stream()
                .skip(Math.max(0, last))
                .filter(line -> !line.startsWith("INFO"))
                .limit(exit == 0 ? 1 : 60)
                .forEach(line -> System.out.println("  " + line));
    }

    private static void empty(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
    }
}
