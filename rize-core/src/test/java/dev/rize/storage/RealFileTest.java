package dev.rize.storage;

import static dev.rize.storage.Fixtures.ROWS;
import static dev.rize.storage.Fixtures.count;
import static dev.rize.storage.Fixtures.get;
import static dev.rize.storage.Fixtures.key;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.io.ChildProcess;
import dev.rize.io.DiskMedium;
import dev.rize.spi.Transaction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RealFileTest {
    @TempDir
    Path folder;

    @Test
    void interruptsBeforeAndDuringReadsAndCommitsHarmNothing() throws Exception {
        try (Engine engine = open(DiskMedium.open(folder.resolve("data.rize")), Fixtures.TINY.withCacheBytes(0))) {
            List<Thread> workers = new CopyOnWriteArrayList<>();
            Future<?> work = Threads.start(() -> {
                try {
                    Threads.run(3, thread -> {
                        // Interrupts from outside would hide the loss of the first thread's own.
                        if (thread > 0) {
                            workers.add(Thread.currentThread());
                        }
                        for (int row = thread; row < 300; row += 3) {
                            Thread.currentThread().interrupt();
                            load(engine, row, row + 1, 3000);
                            assertThat(get(engine, row)).isEqualTo(value(row, 3000));
                            assertThat(Thread.interrupted()).isTrue();
                        }
                    });
                } catch (Exception e) {
                    throw new AssertionError(e);
                }
            });
            while (!work.isDone()) {
                workers.forEach(Thread::interrupt);
                LockSupport.parkNanos(20_000);
            }
            work.get();
            assertThat(count(engine)).isEqualTo(300);
            assertThat(engine.verify()).isEmpty();
        }
    }

    static final class LargeImport {
        private LargeImport() {}

        public static void main(String[] arguments) {
            try (Engine engine = open(DiskMedium.open(Path.of(arguments[0])));
                    Transaction transaction = engine.beginExclusive()) {
                for (int row = 0; row < 600_000; row++) {
                    if (row % 100 == 0) {
                        transaction.savepoint();
                    }
                    transaction.put(ROWS, key(row), new byte[240]);
                }
                transaction.commit();
                System.out.println(count(engine) + " rows, problems: " + engine.verify());
            }
        }
    }

    @Test
    void aTransactionOfTwiceTheHeapCommitsWithTheDefaults() throws IOException {
        Path file = folder.resolve("large.rize");

        assertThat(ChildProcess.run(LargeImport.class, file)).endsWith("600000 rows, problems: []");
        assertThat(Files.size(file)).isGreaterThan(128 << 20);
    }
}
