package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Rize;
import dev.rize.cluster.servers.Postgres;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Runs the built jar with pipes for its streams, under a locale that knows only ASCII. */
class JarIT extends CommandTest {
    @Test
    void pipedOutputIsUtf8InAnyLocale() throws Exception {
        importCsv("t", "city,n\nKöln 東京,1\n").expect(Exit.DONE);

        Run run = jar("query", db, "t", "city LIKE ln", "--format", "csv").expect(Exit.DONE);

        assertThat(run.out()).isEqualTo("\"city\",\"n\"\r\n\"Köln 東京\",1\r\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void withNoPasswordAndNoTerminalItFailsWithoutReadingItsInput() throws Exception {
        Rize.builder().file(Path.of(db)).password("secret".toCharArray()).open().close();

        assertThat(jar("info", db).expect(Exit.PASSWORD, "no terminal").out()).isEmpty();
    }

    @Test
    void theJarHasTheDriverForPostgres() throws Exception {
        importCsv("t", "a\n1\n").expect(Exit.DONE);

        jar("copy", db, Postgres.shared().newUrl()).expect(Exit.DONE, "Copied");
    }

    /** Its input stays open, so a process that waits for it never ends. */
    private Run jar(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "target/rize.jar"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .redirectOutput(Redirect.to(folder.resolve("out").toFile()))
                .redirectError(Redirect.to(folder.resolve("err").toFile()));
        builder.environment().keySet().removeAll(List.of("RIZE_PASSWORD", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("it ends").isTrue();
            return new Run(
                    process.exitValue(),
                    Files.readString(folder.resolve("out")),
                    Files.readString(folder.resolve("err")));
        } finally {
            process.destroyForcibly();
        }
    }
}
