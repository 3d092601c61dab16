package dev.rize.cluster.together;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cluster.servers.Postgres;
import dev.rize.cluster.servers.Processes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A transaction on a server may be larger than the heap too. */
@Tag("many-requests")
final class LargeTransactionTest {
    private static final int MEBIBYTES = 160;

    @Test
    void aBlobLargerThanTheHeapIsWrittenAndRead(@TempDir Path folder) throws Exception {
        try (var processes = new Processes(folder)) {
            processes.start(Writer.class, Postgres.shared().newUrl());
            assertThat(processes.succeed()).containsExactly(MEBIBYTES + " equal");
        }
    }

    /** Runs with 128 MiB of heap. */
    public static final class Writer {
        private Writer() {}

        @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else
        public static void main(String[] arguments) throws IOException {
            try (Database db = Rize.builder().url(arguments[0]).open()) {
                Iterator<InputStream> parts = IntStream.range(0, MEBIBYTES)
                        .<InputStream>mapToObj(i -> new ByteArrayInputStream(part(i)))
                        .iterator();
                long key = db.blobs().add(new SequenceInputStream(new Enumeration<InputStream>() {
                    @Override
                    public boolean hasMoreElements() {
                        return parts.hasNext();
                    }

                    @Override
                    public InputStream nextElement() {
                        return parts.next();
                    }
                }));
                try (InputStream stored = db.blobs().open(key).orElseThrow()) {
                    int equal = 0;
                    while (Arrays.equals(stored.readNBytes(1 << 20), part(equal))) {
                        equal++;
                    }
                    System.out.println(equal + " equal");
                }
            }
        }

        private static byte[] part(int number) {
            byte[] bytes = new byte[1 << 20];
            new SplittableRandom(number).nextBytes(bytes);
            return bytes;
        }
    }
}
