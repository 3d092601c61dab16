package dev.rize.examples.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirstProgramTest {
    @Test
    void eachRunAddsABookByTheSameAuthor() throws IOException {
        Files.deleteIfExists(Path.of("library.rize"));
        assertThat(run()).containsExactly("1: Emma by Jane Austen");
        assertThat(run()).containsExactly("1: Emma by Jane Austen", "2: Emma by Jane Austen");
    }

    private static List<String> run() {
        PrintStream console = System.out;
        var output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, UTF_8));
        try {
            library.Main.main(new String[0]);
        } finally {
            System.setOut(console);
        }
        return output.toString(UTF_8).lines().toList();
    }
}
