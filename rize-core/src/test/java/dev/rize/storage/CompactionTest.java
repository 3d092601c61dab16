package dev.rize.storage;

import static dev.rize.storage.Fixtures.PAGE;
import static dev.rize.storage.Fixtures.ROWS;
import static dev.rize.storage.Fixtures.key;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompactionTest {
    private final SimulatedDisk disk = new SimulatedDisk();
    private final Model model = new Model();

    /** Loads rows, and deletes two in three at random. */
    private void thinOut(Engine engine, int rows, int length) {
        Random random = new Random(rows);
        load(engine, 0, rows, length);
        for (int batch = 0; batch < 20; batch++) {
            try (Transaction transaction = engine.begin()) {
                for (int row = batch * rows / 20; row < (batch + 1) * rows / 20; row++) {
                    if (random.nextInt(3) == 0) {
                        model.space(ROWS).put(key(row), value(row, length));
                    } else {
                        transaction.delete(ROWS, key(row));
                    }
                }
                transaction.commit();
            }
        }
    }

    private long nearLiveSize(int length) {
        return (long) model.space(ROWS).size() * (length + 6) * 112 / 100 + 12 * PAGE;
    }

    private void assertIntact(Engine engine) {
        assertThat(Fixtures.holds(engine, model)).isTrue();
        assertThat(engine.verify()).isEmpty();
    }

    @ParameterizedTest(name = "{0} rows of {1} bytes, encrypted: {2}")
    @CsvSource({
        "40000, 100, false",
        "40000, 100, true",
        "10000, 560, false",
        "4000, 1300, false",
        "300, 20000, false",
        "20, 600000, true"
    })
    void theFileShrinksToNearItsLiveSize(int rows, int length, boolean encrypted) {
        try (Engine engine = open(disk, Fixtures.TINY, Fixtures.secretIf(encrypted))) {
            thinOut(engine, rows, length);
            assertThat(disk.size()).isGreaterThan(2 * nearLiveSize(length));

            engine.compact();

            assertThat(disk.size()).isLessThan(nearLiveSize(length));
            assertIntact(engine);
        }
    }

    @ParameterizedTest(name = "{0} rows of {1} bytes")
    @CsvSource({"40000, 100", "300, 20000"})
    void anOpenSnapshotKeepsItsStateAndHoldsBackRoomOnlyUntilItCloses(int rows, int length) {
        try (Engine engine = open(disk, Fixtures.TINY)) {
            thinOut(engine, rows, length);
            long before = disk.size();
            try (Snapshot snapshot = engine.snapshot()) {
                engine.compact();

                assertThat(model.matches(snapshot)).isTrue();
                assertThat(disk.size()).isLessThanOrEqualTo(before + 32 * PAGE);
                assertIntact(engine);
            }
            engine.compact();

            assertThat(disk.size()).isLessThan(nearLiveSize(length));
            assertIntact(engine);
        }
    }

    @ParameterizedTest(name = "{0} rows of {1} bytes")
    @CsvSource({"40000, 100", "300, 20000", "20, 600000"})
    void theFileShrinksOnAFullDisk(int rows, int length) {
        try (Engine engine = open(disk, Fixtures.TINY)) {
            thinOut(engine, rows, length);
            disk.limitTo(disk.size());

            engine.compact();

            assertThat(disk.size()).isLessThan(nearLiveSize(length));
            assertIntact(engine);
        }
    }

    @ParameterizedTest(name = "{0} rows of {1} bytes")
    @CsvSource({"40000, 100", "300, 20000"})
    void aFileWithNothingToGiveBackDoesNotGrow(int rows, int length) {
        try (Engine engine = open(disk, Fixtures.TINY)) {
            load(engine, 0, rows, length);
            long before = disk.size();
            try (Snapshot snapshot = engine.snapshot()) {
                engine.compact();

                assertThat(disk.size()).isLessThanOrEqualTo(before);
                assertThat(snapshot.get(ROWS, key(7))).isEqualTo(value(7, length));
            }
            engine.compact();
            assertThat(disk.size()).isLessThanOrEqualTo(before);
        }
    }

    @ParameterizedTest(name = "{0} rows of {1} bytes")
    @CsvSource({"40000, 100", "300, 20000"})
    void theLastRowsMoveIntoASmallHoleOnAFullDisk(int rows, int length) {
        try (Engine engine = open(disk, Fixtures.TINY)) {
            load(engine, 0, rows, length);
            Fixtures.delete(engine, 0, rows / 10);
            for (int row = rows / 10; row < rows; row++) {
                model.space(ROWS).put(key(row), value(row, length));
            }
            long before = disk.size();
            disk.limitTo(before);

            engine.compact();

            assertThat(disk.size()).isLessThan(before * 92 / 100);
            assertIntact(engine);
        }
    }
}
