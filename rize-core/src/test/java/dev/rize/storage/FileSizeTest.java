package dev.rize.storage;

import static dev.rize.storage.Fixtures.PAGE;
import static dev.rize.storage.Fixtures.ROWS;
import static dev.rize.storage.Fixtures.count;
import static dev.rize.storage.Fixtures.get;
import static dev.rize.storage.Fixtures.key;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.put;
import static dev.rize.storage.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.io.MemoryMedium;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FileSizeTest {
    private final SimulatedDisk disk = new SimulatedDisk();

    @Test
    void theFileAndTheWorkOfOpeningItLevelOffUnderSmallCommits() {
        MemoryMedium medium = new MemoryMedium();
        Random random = new Random(9);
        try (Engine engine = open(medium)) {
            load(engine, 0, 100_000, 100);
            long data = medium.size();
            long halfway = 0;
            for (int i = 0; i < 200_000; i++) {
                put(engine, random.nextInt(100_000), value(i, 100));
                halfway = i == 100_000 ? medium.size() : halfway;
            }

            assertThat(medium.size())
                    .isLessThan(halfway + halfway / 50)
                    .isLessThan(2 * data + EngineOptions.defaults().logBytes() + (1 << 20));
            assertThat(engine.verify()).isEmpty();

            byte[] image = new byte[(int) medium.size()];
            medium.read(0, image, 0, image.length);
            SimulatedDisk crashed = new SimulatedDisk(image);
            assertThat(bytesReadToOpen(crashed))
                    .as("after a crash")
                    .isLessThan(data + 2 * EngineOptions.defaults().logBytes());
            assertThat(bytesReadToOpen(crashed)).as("after closing").isLessThan(16 * PAGE);
        }
    }

    private static long bytesReadToOpen(SimulatedDisk file) {
        long before = file.bytesRead();
        try (Engine engine = open(file)) {
            assertThat(get(engine, 0)).hasSize(100);
            return file.bytesRead() - before;
        }
    }

    @Test
    void anOldReaderHoldsBackOnlyWhatItCanReachAndOnlyUntilItCloses() {
        try (Engine engine = open(disk, Fixtures.TINY)) {
            load(engine, 0, 5000, 200);
            long data = disk.size();
            try (Snapshot old = engine.snapshot()) {
                for (int round = 0; round < 20; round++) {
                    load(engine, 0, 5000, 199);
                }
                assertThat(disk.size()).isLessThan(3 * data + data / 4);
                assertThat(old.get(ROWS, key(4321))).isEqualTo(value(4321, 200));
            }
            long before = disk.size();
            load(engine, 5000, 14_000, 200);

            assertThat(disk.size()).isEqualTo(before);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void aTransactionReusesThePagesThatItSpilledAndSuperseded() {
        Random random = new Random(10);
        try (Engine engine = open(disk, Fixtures.TINY);
                Transaction transaction = engine.beginExclusive()) {
            for (int i = 0; i < 20_000; i++) {
                transaction.savepoint();
                transaction.put(ROWS, key(random.nextInt(2000)), value(i, 100));
                transaction.snapshot().close();
            }
            transaction.commit();

            assertThat(disk.bytesWritten()).isGreaterThan(20 << 20);
            assertThat(disk.size()).isLessThan(1 << 20);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void aSortedLoadFillsItsPages() {
        try (Engine engine = open(disk)) {
            load(engine, 0, 100_000, 36);
            assertThat(engine.verify()).isEmpty();
        }
        assertThat(disk.size()).isLessThan(100_000 * (4 + 36 + 1));
    }

    @Test
    void sortedRunsInTheMiddleOfATreeFillTheirPagesToo() {
        try (Engine engine = open(disk)) {
            load(engine, 1_000_000, 1_000_050, 36);
            load(engine, 0, 50_000, 36);
            assertThat(engine.verify()).isEmpty();
        }
        int holeLeftByTheLog = 32 * PAGE;
        assertThat(disk.size()).isLessThan(50_000 * (4 + 36 + 1) + holeLeftByTheLog);
    }

    @Test
    void deletingMostRowsMergesTheirLeaves() {
        try (Engine engine = open(disk)) {
            load(engine, 0, 50_000, 36);
            for (int row = 0; row < 50_000; row += 50) {
                Fixtures.delete(engine, row + 1, row + 50);
            }
            assertThat(count(engine)).isEqualTo(1000);
            assertThat(engine.verify()).isEmpty();
        }
        assertThat(disk.size()).isLessThan(4 * 1000 * 42);
    }

    @Test
    void aLargeValueIsWrittenOnce() {
        byte[] value = value(1, 20 << 20);
        try (Engine engine = open(disk)) {
            put(engine, 1, value);

            assertThat(disk.bytesWritten()).isLessThan(21 << 20);
            assertThat(get(engine, 1)).isEqualTo(value);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void aOneRowCommitCostsOneSyncAndAboutOneBlock() {
        try (Engine engine = open(disk, EngineOptions.defaults().withLogBytes(1 << 20))) {
            for (int row = 0; row < 5000; row++) {
                put(engine, row, value(row, 40));
            }
            assertThat(disk.syncs()).isBetween(5000, 5050);
            assertThat(disk.bytesWritten()).isLessThan(5000L * PAGE * 111 / 100);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void aSmallDatabaseClosesToASmallFile() {
        try (Engine engine = open(disk)) {
            for (int i = 0; i < 2000; i++) {
                put(engine, i % 10, value(i, i % 10 == 9 ? 5000 : 40));
            }
            assertThat(disk.size()).isGreaterThan(1 << 20);
        }
        assertThat(disk.size()).isLessThanOrEqualTo(10 * PAGE);
        try (Engine engine = open(disk)) {
            assertThat(get(engine, 9)).isEqualTo(value(1999, 5000));
            assertThat(engine.verify()).isEmpty();
        }
    }

    @Test
    void openingAndClosingWithoutAChangeWritesNothing() {
        try (Engine engine = open(disk)) {
            load(engine, 0, 1000, 40);
        }
        SimulatedDisk copy = new SimulatedDisk(disk.content());
        try (Engine engine = open(copy)) {
            assertThat(count(engine)).isEqualTo(1000);
            Fixtures.delete(engine, 5000, 5001);
            try (Transaction abandoned = engine.begin()) {
                abandoned.put(ROWS, key(1), value(1, 10));
            }
            assertThat(engine.verify()).isEmpty();
        }
        assertThat(copy.bytesWritten()).isZero();
        assertThat(copy.syncs()).isZero();
    }

    @Test
    void theLogAvoidsPagesThatWereWrittenInBulk() {
        try (Engine engine = open(disk, EngineOptions.defaults().withLogBytes(1 << 20))) {
            put(engine, 0, value(0, 4 << 20));
            Fixtures.delete(engine, 0, 1);
            for (int row = 0; row < 1000; row++) {
                put(engine, row, value(row, 40));
            }

            assertThat(disk.smallOverwritesOfLargeWrites())
                    .as("only the pages of a few checkpoints")
                    .isLessThan(50);
        }
    }
}
