package dev.rize.proxy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application built with a JDK's own commands and every warning on, then run with no flag. */
class ApplicationBuildTest {
    private static final String[] RUN_TIME = {
        "rize-core", "rize-proxy", "byte-buddy", "classgraph", "re2j", "jackson-core", "jspecify"
    };
    private static final String[] PROCESSOR = {"rize-processor", "javapoet", "javaparser-core"};

    private static final String MODULE = """
            module shop {
                requires dev.rize.proxy;
                exports shop;
                opens shop to dev.rize.core;
                uses dev.rize.spi.ProxyFactory;
            }
            """;
    private static final String ORDER = """
            package shop;
            public class Order {
                @dev.rize.annotation.Key private int id = 42;
                public Order() {}
                int id() { return id; }
            }
            """;
    private static final String LINE = """
            package shop;
            class Line {
                @dev.rize.annotation.Key private int id;
                @dev.rize.annotation.Relationship private final Order order = null;
                String label() { return "order " + order.id(); }
                %s
            }
            """;
    private static final String MAIN = """
            package shop;
            import dev.rize.spi.*;
            class Main {
                public static void main(String[] arguments) throws Exception {
                    var codec = new Line_Codec();
                    var factory = java.util.ServiceLoader.load(ProxyFactory.class).findFirst().orElseThrow();
                    Line line = factory.define(codec).getConstructor().newInstance();
                    ((Proxied) line).rize$loader(new ReferenceLoader() {
                        public void load(int reference) { codec.set(line, 1, new Order()); }
                        public void assign(int reference) {}
                    });
                    System.out.print(line.label());
                }
            }
            """;
    private static final String SYNTAX_OF_JAVA_25 = """
            Line() {}
            Line(int number) { if (number < 0) throw new IllegalArgumentException(); this(); }
            record Pair(Object left, Object right) {}
            Object pick(Object o) {
                return switch (o) { case Pair(Order order, _) when order.id() > 0 -> order; default -> o; };
            }
            """;

    @TempDir
    Path folder;

    @Test
    void packagePrivateEntityLoadsLazilyInANamedModule() throws Exception {
        assertThat(runAsModule(Path.of(System.getProperty("java.home")), "")).isEqualTo("order 42");
    }

    @Test
    void namedModuleWorksOnTheNewestJdk() throws Exception {
        assertThat(runAsModule(newestJdk(), SYNTAX_OF_JAVA_25)).isEqualTo("order 42");
    }

    @Test
    void classPathWorksOnTheNewestJdk() throws Exception {
        Path jdk = newestJdk();
        compile(jdk, "", "-classpath", pathOf(RUN_TIME), "-processorpath", pathOf(PROCESSOR));

        assertThat(run(jdk, "java", "-classpath", "classes" + File.pathSeparator + pathOf(RUN_TIME), "shop.Main"))
                .isEqualTo("order 42");
    }

    private String runAsModule(Path jdk, String members) throws Exception {
        Files.writeString(folder.resolve("module-info.java"), MODULE);
        compile(jdk, members, "-p", pathOf(RUN_TIME), "--processor-module-path", pathOf(PROCESSOR), "module-info.java");
        return run(jdk, "java", "-p", "classes" + File.pathSeparator + pathOf(RUN_TIME), "-m", "shop/shop.Main");
    }

    private void compile(Path jdk, String members, String... options) throws Exception {
        Files.writeString(folder.resolve("Order.java"), ORDER);
        Files.writeString(folder.resolve("Line.java"), LINE.formatted(members));
        Files.writeString(folder.resolve("Main.java"), MAIN);
        String[] arguments = Stream.concat(
                        Stream.of(options),
                        Stream.of("-Xlint:all", "-Werror", "-d", "classes", "Order.java", "Line.java", "Main.java"))
                .toArray(String[]::new);
        assertThat(run(jdk, "javac", arguments)).isEmpty();
    }

    private String run(Path jdk, String tool, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(jdk.resolve("bin").resolve(tool).toString()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve(tool + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s finishes", tool)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        assertThat(process.exitValue()).as(output).isZero();
        return output;
    }

    private static Path newestJdk() {
        String home = System.getenv("RIZE_NEWEST_JDK");
        assumeTrue(home != null, "RIZE_NEWEST_JDK does not name a JDK, 25 or later");
        return Path.of(home);
    }

    /** The jars or class folders of these artifacts, taken from this test's own class path. */
    private static String pathOf(String... artifacts) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.endsWith("test-classes"))
                .filter(entry -> Stream.of(artifacts)
                        .anyMatch(Path.of(entry)
                                .getParent()
                                .getParent()
                                .getFileName()
                                .toString()::equals))
                .collect(joining(File.pathSeparator));
    }
}
