package dev.rize.storage;

import static dev.rize.storage.Fixtures.ROWS;
import static dev.rize.storage.Fixtures.START;
import static dev.rize.storage.Fixtures.count;
import static dev.rize.storage.Fixtures.get;
import static dev.rize.storage.Fixtures.key;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.io.MemoryMedium;
import dev.rize.io.SimulatedDisk;
import dev.rize.io.SimulatedDisk.Step;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConcurrencyTest {
    private static final int ACCOUNTS = 300;

    @Test
    void transfersKeepTheTotalForReadersAndVerifyAcrossCheckpoints() throws Exception {
        int writers = 4;
        AtomicInteger writing = new AtomicInteger(writers);
        try (Engine engine = open(new SimulatedDisk(), Fixtures.TINY)) {
            try (Transaction transaction = engine.begin()) {
                for (int account = 0; account < ACCOUNTS; account++) {
                    transaction.put(ROWS, key(account), new byte[200]);
                }
                transaction.commit();
            }
            Threads.run(writers + 3, thread -> {
                if (thread < writers) {
                    try {
                        transfer(engine, new Random(thread));
                    } finally {
                        writing.decrementAndGet();
                    }
                    return;
                }
                do {
                    if (thread == writers) {
                        assertThat(engine.verify()).isEmpty();
                    }
                    assertThat(total(engine)).isZero();
                } while (writing.get() > 0);
            });
            assertThat(total(engine)).isZero();
            assertThat(engine.verify()).isEmpty();
        }
    }

    private static void transfer(Engine engine, Random random) {
        for (int i = 0; i < 1000; i++) {
            try (Transaction transaction = i % 10 == 0 ? engine.beginExclusive() : engine.begin()) {
                int amount = random.nextInt(100);
                for (int change : new int[] {amount, -amount}) {
                    byte[] key = key(random.nextInt(ACCOUNTS));
                    int balance = ByteBuffer.wrap(transaction.get(ROWS, key)).getInt();
                    int length = random.nextInt(30) == 0 ? 6000 : 4 + random.nextInt(400);
                    transaction.put(
                            ROWS,
                            key,
                            ByteBuffer.allocate(length).putInt(balance + change).array());
                }
                if (random.nextInt(10) > 0) {
                    transaction.commit();
                }
            }
        }
    }

    private static int total(Engine engine) {
        int total = 0;
        try (Snapshot snapshot = engine.snapshot()) {
            for (Cursor cursor = snapshot.scan(ROWS, START, null); cursor.next(); ) {
                total += ByteBuffer.wrap(cursor.valueArray()).getInt(cursor.valueOffset());
            }
        }
        return total;
    }

    @Test
    void readersThatAlwaysOverlapDoNotMakeTheFileGrow() {
        MemoryMedium medium = new MemoryMedium();
        try (Engine engine = open(medium, Fixtures.TINY)) {
            load(engine, 0, 1000, 100);
            List<Snapshot> readers = new ArrayList<>();
            for (int i = 0; i < 10_000; i++) {
                Fixtures.put(engine, 0, key(i));
                Fixtures.put(engine, 1 + i % 999, value(i, 100));
                readers.add(engine.snapshot());
                if (readers.size() > 16) {
                    try (Snapshot oldest = readers.remove(0)) {
                        assertThat(oldest.get(ROWS, key(0))).isEqualTo(key(i - 16));
                    }
                }
            }
            assertThat(medium.size()).isLessThan(600 << 10);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void commitsThatArriveDuringASyncStayInvisibleAndShareTheNext() throws Exception {
        SimulatedDisk disk = new SimulatedDisk();
        try (Engine engine = open(disk)) {
            load(engine, 0, 1, 10);
            int syncsBefore = disk.syncs();
            Semaphore syncing = new Semaphore(0);
            Semaphore proceed = new Semaphore(0);
            disk.observe(step -> {
                if (step == Step.SYNC) {
                    disk.heal();
                    syncing.release();
                    proceed.acquireUninterruptibly();
                }
            });
            List<Future<?>> commits = new ArrayList<>();
            commits.add(Threads.start(() -> load(engine, 1, 2, 10)));
            syncing.acquire();
            for (int row = 2; row < 8; row++) {
                Transaction transaction = engine.begin();
                assertThat(transaction.get(ROWS, key(row - 1))).isNotNull();
                transaction.put(ROWS, key(row), value(row, 10));
                commits.add(Threads.start(transaction::commit));
            }
            Transaction onlyReads = engine.begin();
            assertThat(count(engine)).isOne();

            proceed.release();
            onlyReads.close();
            assertThat(get(engine, 7)).isEqualTo(value(7, 10));
            for (Future<?> commit : commits) {
                commit.get();
            }
            assertThat(disk.syncs() - syncsBefore).isEqualTo(2);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void closingUnderWritersKeepsExactlyTheAcknowledgedCommits() throws Exception {
        SimulatedDisk disk = new SimulatedDisk();
        Engine engine = open(disk, Fixtures.TINY);
        AtomicInteger rows = new AtomicInteger();
        Semaphore acknowledged = new Semaphore(0);
        Threads.run(5, thread -> {
            if (thread == 0) {
                acknowledged.acquireUninterruptibly(200);
                engine.close();
                return;
            }
            try {
                while (true) {
                    Fixtures.put(engine, rows.getAndIncrement(), value(thread, 100));
                    acknowledged.release();
                }
            } catch (IllegalStateException e) {
                assertThat(e).hasMessageContaining("closed");
            }
        });
        try (Engine reopened = open(disk)) {
            assertThat(count(reopened)).isEqualTo(200 + acknowledged.availablePermits());
            assertThat(reopened.verify()).isEmpty();
        }
    }
}
