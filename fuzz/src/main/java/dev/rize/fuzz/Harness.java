package dev.rize.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What Jazzer calls, in the process of one target. */
public final class Harness {
    private static @Nullable Target target;

    private Harness() {}

    /** Makes the target after which the current folder is named, and writes its seeds to the corpus there. */
    public static void fuzzerInitialize() throws IOException {
        Path folder = Path.of("").toAbsolutePath();
        target = Target.named(String.valueOf(folder.getFileName()), folder);
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(folder.resolve(Campaign.CORPUS).resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Objects.requireNonNull(target).run(input);
    }
}
