package dev.rize.examples.collections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintShopDemoTest {
    @TempDir
    Path folder;

    @Test
    void secondRunBeginsWithTheJobThatTheFirstLeft() {
        assertThat(run()).containsExactly("Ada: 65 pages [Notes]", "Bob: 2 pages [Menu]", "Waiting: 1");
        assertThat(run()).containsExactly("Ada: 131 pages [Notes, Map, Notes]", "Bob: 2 pages [Menu]", "Waiting: 2");
    }

    private List<String> run() {
        var output = new ByteArrayOutputStream();
        PrintShopDemo.run(folder.resolve("print-shop.rize"), new PrintStream(output, true, UTF_8));
        return output.toString(UTF_8).lines().toList();
    }
}
