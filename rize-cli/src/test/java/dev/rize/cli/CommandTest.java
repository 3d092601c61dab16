package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, on files in a folder of its own. */
abstract class CommandTest {
    record Run(int exit, String out, String err) {
        Run expect(Exit expected, String... messageParts) {
            assertThat(exit).as(err).isEqualTo(expected.code);
            assertThat(err).doesNotContain("\tat ", "Exception");
            for (String part : messageParts) {
                assertThat(err).contains(part);
            }
            return this;
        }
    }

    @TempDir
    Path folder;

    String db;
    byte[] input = {};
    boolean screen;
    final Map<String, String> environment = new HashMap<>();

    /** What is typed at prompts. With none there is no terminal. */
    final Deque<String> typed = new ArrayDeque<>();

    @BeforeEach
    void nameDatabase() {
        db = path("test.rize");
    }

    String path(String name) {
        return folder.resolve(name).toString();
    }

    Run rize(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        Terminal.Prompt prompt =
                typed.isEmpty() ? null : question -> typed.remove().toCharArray();
        int exit = Main.run(
                new Terminal(
                        new ByteArrayInputStream(input), out, new PrintWriter(err), screen, false, environment, prompt),
                arguments);
        return new Run(exit, out.toString().replace(System.lineSeparator(), "\n"), err.toString());
    }

    /** The output of a command that has to succeed. */
    String ok(String... arguments) {
        return rize(arguments).expect(Exit.DONE).out();
    }

    String file(String name, String text) throws IOException {
        return file(name, text, StandardCharsets.UTF_8);
    }

    String file(String name, String text, Charset charset) throws IOException {
        return Files.writeString(folder.resolve(name), text, charset).toString();
    }

    Run importFile(String table, String file, String... options) {
        return rize(Stream.concat(Stream.of("import", db, table, file), Stream.of(options))
                .toArray(String[]::new));
    }

    Run importCsv(String table, String text, String... options) throws IOException {
        return importFile(table, file("input.csv", text), options);
    }

    List<List<Object>> rows(String table) {
        try (Database opened = Rize.open(Path.of(db))) {
            return opened.tables().get(table).toList().stream()
                    .<List<Object>>map(row -> new ArrayList<>(row.toMap().values()))
                    .toList();
        }
    }

    List<Object> column(String table) {
        return rows(table).stream().map(row -> row.get(0)).toList();
    }

    List<String> fields(String table) {
        try (Database opened = Rize.open(Path.of(db))) {
            return opened.tables().get(table).fields().stream()
                    .map(Object::toString)
                    .toList();
        }
    }

    List<String> filesInFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
