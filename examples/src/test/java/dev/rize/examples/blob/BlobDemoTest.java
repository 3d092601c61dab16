package dev.rize.examples.blob;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlobDemoTest {
    @TempDir
    Path folder;

    @Test
    void secondRunReplacesTheFileUnderANewKey() throws IOException {
        assertThat(run("Hello, world"))
                .containsExactly("note.txt is blob 1, has 12 bytes and begins Hello", "Blobs: 1");
        assertThat(run("Bye")).containsExactly("note.txt is blob 2, has 3 bytes and begins Bye", "Blobs: 1");
    }

    private List<String> run(String text) throws IOException {
        var output = new ByteArrayOutputStream();
        Path file = Files.writeString(folder.resolve("note.txt"), text);
        BlobDemo.run(folder.resolve("archive.rize"), file, new PrintStream(output, true, StandardCharsets.UTF_8));
        return output.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
