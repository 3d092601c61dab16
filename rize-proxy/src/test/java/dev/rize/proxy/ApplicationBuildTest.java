package dev.rize.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.endtoend.Application;
import dev.rize.endtoend.Child;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application built with a JDK's own commands and every warning on, then run with no flag. */
class ApplicationBuildTest {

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
                    System.out.println(line.label());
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
        assertThat(runAsModule(Child.THIS_JDK, "")).isEqualTo("order 42");
    }

    @Test
    void namedModuleWorksOnTheNewestJdk() throws Exception {
        assertThat(runAsModule(Child.newestJdk(), SYNTAX_OF_JAVA_25)).isEqualTo("order 42");
    }

    @Test
    void classPathWorksOnTheNewestJdk() throws Exception {
        Path jdk = Child.newestJdk();
        compile(jdk, "", "-classpath", Application.RIZE, "-processorpath", Application.PROCESSOR);

        assertThat(run(jdk, "java", "-classpath", "classes" + File.pathSeparator + Application.RIZE, "shop.Main"))
                .isEqualTo("order 42");
    }

    private String runAsModule(Path jdk, String members) throws Exception {
        Files.writeString(folder.resolve("module-info.java"), MODULE);
        compile(
                jdk,
                members,
                "-p",
                Application.RIZE,
                "--processor-module-path",
                Application.PROCESSOR,
                "module-info.java");
        return run(jdk, "java", "-p", "classes" + File.pathSeparator + Application.RIZE, "-m", "shop/shop.Main");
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
        try (var child = new Child(jdk, folder, tool, List.of(arguments))) {
            return String.join("\n", child.succeed());
        }
    }
}
