package dev.rize.storage;

import static dev.rize.storage.Fixtures.ROWS;
import static dev.rize.storage.Fixtures.count;
import static dev.rize.storage.Fixtures.get;
import static dev.rize.storage.Fixtures.key;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.io.SimulatedDisk;
import dev.rize.io.SimulatedDisk.Step;
import dev.rize.spi.Transaction;
import java.io.IOException;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskFailureTest {
    private final SimulatedDisk disk = new SimulatedDisk();

    @ParameterizedTest(name = "sync {1} of a commit of {0} rows: {2}")
    @CsvSource({
        "1, 1, Input/output error",
        "1, 1, No space left on device",
        "2000, 1, No space left on device",
        "2000, 2, Input/output error"
    })
    void aFailedSyncHasAnUnknownOutcomeAndIsNeverRetried(int rows, int failingSync, String cause) {
        int syncs;
        try (Engine engine = open(disk, Fixtures.TINY)) {
            load(engine, 0, 10, 50);
            syncs = disk.syncs() + failingSync;
            disk.inject(step -> {
                if (step == Step.SYNC && disk.syncs() == syncs) {
                    throw new IOException(cause);
                }
            });

            assertThatThrownBy(() -> load(engine, 10, 10 + rows, 50))
                    .isInstanceOf(UnknownOutcomeException.class)
                    .hasMessageContainingAll(Fixtures.NAME, cause, "unknown");
            assertThatThrownBy(engine::begin)
                    .isInstanceOf(UnknownOutcomeException.class)
                    .hasMessageContaining("Reopen");
            assertThat(count(engine)).isEqualTo(10);
        }
        assertThat(disk.syncs()).isEqualTo(syncs);

        Random random = new Random(rows);
        for (int i = 0; i < 10; i++) {
            try (Engine engine = open(new SimulatedDisk(disk.afterPowerCut(random)))) {
                assertThat(count(engine)).isIn(10L, 10L + rows);
                load(engine, 5000, 5001, 50);
                assertThat(engine.verify()).isEmpty();
            }
        }
    }

    @Property(tries = 25, seed = "7", shrinking = ShrinkingMode.OFF)
    void aFailedWriteAtAnyStepFailsOnlyItsCommit(@ForAll long seed) {
        Random random = new Random(seed);
        Workload workload = new Workload(random);
        Model committed = new Model();
        SimulatedDisk flaky = new SimulatedDisk();
        int failures = 0;
        try (Engine engine = open(flaky, Fixtures.TINY)) {
            for (int i = 0; i < 60; i++) {
                AtomicInteger writesLeft = new AtomicInteger(random.nextInt(random.nextBoolean() ? 4 : 20));
                flaky.inject(step -> {
                    if (step == Step.WRITE && writesLeft.getAndDecrement() == 0) {
                        throw new IOException("No space left on device");
                    }
                });
                Model next = committed.copy();
                try (Transaction transaction = engine.begin()) {
                    for (int changes = random.nextInt(5) == 0 ? 30 : 1; changes > 0; changes--) {
                        workload.change(transaction, next, 20);
                    }
                    transaction.commit();
                    committed = next;
                } catch (StorageException e) {
                    assertThat(e).isNotInstanceOf(UnknownOutcomeException.class);
                    failures++;
                }
                assertThat(Fixtures.holds(engine, committed)).isTrue();
                if (i % 6 == 0) {
                    assertThat(engine.verify()).isEmpty();
                    assertHolds(flaky.afterPowerCut(random), committed);
                }
            }
        }
        assertThat(failures).isPositive();
        assertHolds(flaky.content(), committed);
    }

    private static void assertHolds(byte[] image, Model model) {
        try (Engine engine = open(new SimulatedDisk(image))) {
            assertThat(Fixtures.holds(engine, model)).isTrue();
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void aCommitThatFindsTheDiskFullFailsCleanlyAndARetryWorks() {
        int failures = 0;
        try (Engine engine = open(disk, Fixtures.TINY)) {
            for (int row = 0; row < 3000; ) {
                int end = row + (row % 7 == 0 ? 200 : 3);
                disk.limitTo(disk.size());
                try {
                    load(engine, row, end, 400);
                } catch (StorageException e) {
                    failures++;
                    assertThat(e)
                            .isNotInstanceOf(UnknownOutcomeException.class)
                            .hasMessageContainingAll(Fixtures.NAME, "No space left", "Nothing was stored");
                    assertThat(count(engine)).isEqualTo(row);
                    disk.limitTo(Long.MAX_VALUE);
                    load(engine, row, end, 400);
                }
                row = end;
                assertThat(count(engine)).isEqualTo(row);
            }
            assertThat(engine.verify()).isEmpty();
        }
        assertThat(failures).isGreaterThan(5);
    }

    @ParameterizedTest(name = "filled {0} rows of {1} bytes at a time")
    @CsvSource({"1, 500", "100, 500", "1, 20000"})
    void onAFullDiskADeleteCommitsAndInsertsThenResume(int rowsPerCommit, int length) {
        disk.limitTo(1 << 20);
        try (Engine engine = open(disk)) {
            int rows = fill(engine, rowsPerCommit, length);

            Fixtures.delete(engine, 0, 1);
            Fixtures.delete(engine, 1, rows / 3);
            load(engine, rows, rows + rows / 10, length);

            assertThat(count(engine)).isEqualTo(rows - rows / 3 + rows / 10);
            assertThat(engine.verify()).isEmpty();
        }
    }

    private static int fill(Engine engine, int rowsPerCommit, int length) {
        for (int rows = 0; ; rows += rowsPerCommit) {
            try {
                load(engine, rows, rows + rowsPerCommit, length);
            } catch (StorageException full) {
                return rows;
            }
        }
    }

    @Test
    void aCrashedDatabaseOpensAndDeletesThroughItsLogWhenNoCheckpointCanBeWritten() {
        SimulatedDisk crashed;
        try (Engine engine = open(disk)) {
            load(engine, 0, 20, 50);
            load(engine, 20, 30, 50);
            crashed = new SimulatedDisk(disk.content());
        }
        AtomicInteger failingWrites = new AtomicInteger(1);
        crashed.inject(step -> {
            if (step == Step.WRITE && failingWrites.getAndDecrement() > 0) {
                throw new IOException("No space left on device");
            }
        });
        try (Engine engine = open(crashed)) {
            assertThat(count(engine)).isEqualTo(30);
            failingWrites.set(2);
            Fixtures.delete(engine, 0, 5);

            assertThat(failingWrites).hasValue(-1);
            assertThat(engine.verify()).isEmpty();
            try (Engine again = open(new SimulatedDisk(crashed.content()))) {
                assertThat(count(again)).isEqualTo(25);
            }
        }
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTransactionBuiltOnACommitThatFailsFailsWithIt() throws Exception {
        try (Engine engine = open(disk)) {
            // After two commits the log and the headroom exist, so the next write is that of a batch.
            load(engine, 0, 1, 10);
            load(engine, 0, 1, 10);
            Semaphore writing = new Semaphore(0);
            Semaphore proceed = new Semaphore(0);
            disk.inject(step -> {
                writing.release();
                proceed.acquireUninterruptibly();
                throw new IOException("No space left on device");
            });
            Future<?> first = Threads.start(() -> load(engine, 1, 2, 10));
            writing.acquire();

            try (Transaction second = engine.begin()) {
                assertThat(second.get(ROWS, key(1))).isEqualTo(value(1, 10));
                second.put(ROWS, key(2), value(2, 10));
                disk.heal();
                proceed.release();
                assertThatThrownBy(second::commit).isExactlyInstanceOf(StorageException.class);
            }
            assertThatThrownBy(first::get).cause().isExactlyInstanceOf(StorageException.class);

            load(engine, 3, 4, 10);
            assertThat(count(engine)).isEqualTo(2);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void aWriteThatThrewIsUndoneByTheSavepoint() {
        try (Engine engine = open(disk);
                Transaction transaction = engine.beginExclusive()) {
            transaction.put(ROWS, key(1), value(1, 50_000));
            transaction.savepoint();
            disk.limitTo(disk.size());
            assertThatThrownBy(() -> transaction.put(ROWS, key(1), value(2, 500_000)))
                    .isInstanceOf(StorageException.class);
            assertThatThrownBy(() -> transaction.get(ROWS, key(1))).hasMessageContaining("savepoint");

            transaction.rollbackToSavepoint();
            disk.limitTo(Long.MAX_VALUE);
            transaction.commit();

            assertThat(get(engine, 1)).isEqualTo(value(1, 50_000));
            assertThat(engine.verify()).isEmpty();
        }
    }
}
