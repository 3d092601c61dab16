package dev.rize.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTimeProxiesTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String REFERENCE = "@Relationship";
    private static final String APPLICATION = """
            package app;
            import dev.rize.*;
            import dev.rize.annotation.*;
            public class Main {
                static class Order { @Key int id = 42; }
                static class Line {
                    @Key int id = 1;
                    %s private Order order = new Order();
                    int %s() { return order.id; }
                }
                public static void main(String[] arguments) {
                    try (var db = Rize.inMemory(); var context = new DbContext(db)) {
                        var lines = context.set(Line.class);
                        lines.add(new Line());
                        context.saveChanges();
                        context.clear();
                        System.out.println("order " + lines.find(1).orElseThrow().%2$s());
                    }
                }
            }
            """;

    @TempDir
    Path classes;

    @Test
    void onlyTheAssemblerOfByteBuddyIsLoadedAndOnlyWithoutTheStep() throws Exception {
        compile(REFERENCE, "number");
        String output = run(0);
        assertThat(output).contains("order 42");
        // The rest of it checks the JDK's version, and its reader refuses the class files of a later one.
        assertThat(Pattern.compile("net\\.bytebuddy\\.[\\w.$]+")
                        .matcher(output)
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("net.bytebuddy.jar.asm."))
                .noneMatch(name -> name.endsWith("ClassReader"));

        writeProxies();

        assertThat(run(0)).contains("order 42").doesNotContain("net.bytebuddy");
        assertThat(proxyOf("Order")).doesNotExist();
    }

    @Test
    void proxyFollowsAChangedEntity() throws Exception {
        compile(REFERENCE, "number");
        writeProxies();
        compile(REFERENCE, "renamed");

        writeProxies();

        assertThat(run(0)).contains("order 42").doesNotContain("net.bytebuddy");
    }

    @Test
    void outdatedProxyIsRefused() throws Exception {
        compile(REFERENCE, "number");
        writeProxies();
        compile(REFERENCE, "renamed");

        assertThat(run(1)).contains("SchemaException", "Run the build-time proxy step again");
    }

    @Test
    void proxyGoesWithTheLastReference() throws Exception {
        compile(REFERENCE, "number");
        writeProxies();
        assertThat(proxyOf("Line")).exists();
        compile("@NotMapped", "number");

        writeProxies();

        assertThat(proxyOf("Line")).doesNotExist();
    }

    @Test
    void proxyGoesWithItsEntityThoughTheCodecStays() throws Exception {
        compile(REFERENCE, "number");
        writeProxies();
        Files.delete(classes.resolve("app/Main$Line.class"));

        writeProxies();

        assertThat(proxyOf("Line")).doesNotExist();
    }

    @Test
    void missingDirectoryIsRefused() {
        String[] arguments = {classes.resolve("absent").toString()};

        assertThatThrownBy(() -> BuildTimeProxies.main(arguments)).hasMessageContaining("absent");
    }

    private Path proxyOf(String entity) {
        return classes.resolve("app/Main$" + entity + "$RizeProxy.class");
    }

    private void writeProxies() throws IOException {
        BuildTimeProxies.main(new String[] {classes.toString()});
    }

    private void compile(String annotation, String method) throws IOException {
        Path source = Files.writeString(classes.resolve("Main.java"), APPLICATION.formatted(annotation, method));
        String[] arguments = {
            "-cp", CLASS_PATH, "-processorpath", CLASS_PATH, "-d", classes.toString(), source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }

    private String run(int status) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-verbose:class", "-cp", classes + File.pathSeparator + CLASS_PATH, "app.Main")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
