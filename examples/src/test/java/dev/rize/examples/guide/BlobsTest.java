package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.blob.Blobs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlobsTest {
    @TempDir
    Path folder;

    @Test
    void streamsInAndOut() throws IOException {
        Path video = Files.writeString(folder.resolve("video"), "0123456789".repeat(10_000));
        Path copy = folder.resolve("copy");
        try (Database db = Rize.inMemory()) {
            // example begins
            Blobs blobs = db.blobs();
            long key = blobs.reserve();
            try (InputStream in = Files.newInputStream(video)) {
                blobs.update(key, in);
            }

            byte[] header = blobs.read(key, 0, 16).orElseThrow();
            try (InputStream in = blobs.open(key).orElseThrow()) {
                Files.copy(in, copy);
            }
            // example ends
            assertThat(header).asString(StandardCharsets.UTF_8).isEqualTo("0123456789012345");
            assertThat(copy).hasSameBinaryContentAs(video);
        }
    }
}
