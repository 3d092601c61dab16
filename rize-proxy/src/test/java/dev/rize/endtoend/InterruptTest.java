package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.places.Threads;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptTest extends OnNotes {
    private static final int ROUNDS = 40;

    /** Threads 0 and 1 are interrupted all the time, 2 before each save, and 3 never. */
    @Test
    void interruptsHarmNoSaveNoOtherThreadAndNotTheLock() throws Exception {
        create(at(file));
        List<Thread> pestered = new CopyOnWriteArrayList<>();
        var working = new CountDownLatch(4);

        try (Database db = at(file).cacheSize(16 << 10).open()) {
            Threads.run(5, thread -> {
                if (thread == 4) {
                    while (working.getCount() > 0) {
                        pestered.forEach(Thread::interrupt);
                        LockSupport.parkNanos(20_000);
                    }
                    return;
                }
                if (thread < 2) {
                    pestered.add(Thread.currentThread());
                }
                try {
                    readAndWrite(db, thread);
                } finally {
                    working.countDown();
                }
            });
            assertThat(db.statistics().cacheMisses()).isGreaterThan(4 * ROUNDS);
            assertAnotherProcessCannotWrite();
        }

        assertThat(titles(at(file))).hasSize(NOTES + 4 * ROUNDS);
    }

    private static void readAndWrite(Database db, int thread) {
        var random = new Random(thread);
        for (int round = 0; round < ROUNDS; round++) {
            if (thread == 2) {
                Thread.currentThread().interrupt();
            }
            try (var notebook = new Notebook(db)) {
                long id = 1L + random.nextInt(NOTES);
                assertThat(notebook.notes.find(id).orElseThrow().body).isEqualTo(body(id));
                notebook.write("by " + thread);
            }
            boolean interrupted = Thread.interrupted();
            if (thread >= 2) {
                assertThat(interrupted).as("the flag of thread %d", thread).isEqualTo(thread == 2);
            }
        }
    }
}
