package dev.rize.cluster.together;

import java.util.Arrays;
import dev.rize.Database;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import java.util.Iterator;
import java.nio.file.Path;
import dev.rize.Rize;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import java.util.Enumeration;
import dev.rize.cluster.servers.Postgres;
import dev.rize.cluster.servers.Processes;
import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;

/** A transaction on a server may be larger than the heap too. */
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

        public static void main(String[] arguments) throws IOException {
            try (Database db = Rize.builder().url(arguments[0]).open()) {
                Iterator<InputStream> parts = IntStream.range(0, MEBIBYTES).<InputStream>mapToObj(i -> new ByteArrayInputStream(part(i))).iterator();
                long key = db.blobs().create(new SequenceInputStream(new Enumeration<InputStream>() {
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
