package dev.rize.benchmark.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Handles the directories that hold databases. */
public final class Directories {
    private Directories() {}

    /** Makes an empty directory, in place of any earlier one. */
    public static Path fresh(Path directory) {
        try {
            if (Files.exists(directory)) {
                delete(directory);
            }
            return Files.createDirectories(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void delete(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    static long bytesIn(Path directory) throws IOException {
        long bytes = 0;
        for (Path file : filesIn(directory)) {
            bytes += Files.size(file);
        }
        return bytes;
    }

    /** Syncs the copies, so that they are not written back during a measurement. */
    static void copy(Path from, Path to) throws IOException {
        fresh(to);
        for (Path file : filesIn(from)) {
            Path copy = Files.copy(file, to.resolve(file.getFileName()));
            try (var channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }

    private static List<Path> filesIn(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.toList();
        }
    }
}
