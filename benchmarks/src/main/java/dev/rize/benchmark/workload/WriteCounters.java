package dev.rize.benchmark.workload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * What Linux says this process has written.
 *
 * @param toStorage {@code write_bytes}: the pages that it has dirtied, and so sent towards the disk
 * @param inCalls {@code wchar}: the bytes that it has passed to write calls
 */
record WriteCounters(long toStorage, long inCalls) {
    /** The counters, or null on a system that has none. */
    static @Nullable WriteCounters read() throws IOException {
        Path file = Path.of("/proc/self/io");
        if (!Files.isReadable(file)) {
            return null;
        }
        var counters = new Properties();
        try (var text = Files.newBufferedReader(file)) {
            counters.load(text);
        }
        return new WriteCounters(
                Long.parseLong(counters.getProperty("write_bytes")), Long.parseLong(counters.getProperty("wchar")));
    }
}
