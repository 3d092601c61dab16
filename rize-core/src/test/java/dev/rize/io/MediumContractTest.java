package dev.rize.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MediumContractTest {
    @TempDir
    Path folder;

    private Medium open(String kind) throws IOException {
        return switch (kind) {
            case "disk" -> DiskMedium.open(folder.resolve("data"));
            case "channel" -> new ChannelMedium(Files.newByteChannel(folder.resolve("data"), CREATE, READ, WRITE));
            default -> new MemoryMedium();
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk", "channel", "memory"})
    void behavesLikeAGrowingArrayAlsoWithAnInterruptPending(String kind) throws IOException {
        Random random = new Random(11);
        byte[] model = {};
        try (Medium medium = open(kind)) {
            Thread.currentThread().interrupt();
            for (int i = 0; i < 100; i++) {
                int position = random.nextInt(600_000);
                byte[] bytes = new byte[4 + random.nextInt(i % 10 == 0 ? 600_000 : 5000)];
                int length = bytes.length - 3;
                if (i % 5 == 4) {
                    medium.truncate(position);
                    medium.sync();
                    model = Arrays.copyOf(model, Math.min(position, model.length));
                } else {
                    random.nextBytes(bytes);
                    medium.write(position, bytes, 3, length);
                    model = Arrays.copyOf(model, Math.max(model.length, position + length));
                    System.arraycopy(bytes, 3, model, position, length);
                }
                byte[] read = new byte[model.length + 10];
                assertThat(medium.size()).isEqualTo(model.length);
                assertThat(medium.read(0, read, 1, model.length + 9)).isEqualTo(model.length);
                assertThat(Arrays.mismatch(read, 1, model.length + 1, model, 0, model.length))
                        .isEqualTo(-1);
                assertThat(medium.read(model.length + 5L, read, 0, 1)).isZero();
            }
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
