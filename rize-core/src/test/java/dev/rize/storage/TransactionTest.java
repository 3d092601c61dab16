package dev.rize.storage;

import static dev.rize.storage.Fixtures.ROWS;
import static dev.rize.storage.Fixtures.START;
import static dev.rize.storage.Fixtures.count;
import static dev.rize.storage.Fixtures.key;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.DatabaseLockedException;
import dev.rize.error.LimitException;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TransactionTest {
    private final SimulatedDisk disk = new SimulatedDisk();
    private Engine engine = open(disk, Fixtures.TINY.withLockTimeout(Duration.ofMillis(20)));

    @AfterEach
    void verifyAndClose() {
        assertThat(engine.verify()).isEmpty();
        engine.close();
    }

    @Test
    void aWriterThatTimesOutIsToldWhoHoldsTheLock() throws Exception {
        try (Transaction holder = engine.beginExclusive()) {
            holder.put(ROWS, key(1), value(1, 10));
            assertThat(engine.isHeldExclusively()).isTrue();
            assertThatThrownBy(engine::begin)
                    .isInstanceOf(DatabaseLockedException.class)
                    .hasMessageContainingAll(
                            Fixtures.NAME, "exclusive", Thread.currentThread().getName(), "after 20 ms");
            assertThat(engine.verify()).isEmpty();

            Threads.start(holder::commit).get();
        }
        assertThat(engine.isHeldExclusively()).isFalse();
        assertThat(count(engine)).isOne();
    }

    @Test
    void everyCommitHasAVersionOfItsOwn() {
        List<Long> versions = new ArrayList<>();
        for (int row = 0; row < 50; row++) {
            load(engine, row, row + 1, row % 10 == 0 ? 20_000 : 10);
            try (Snapshot snapshot = engine.snapshot();
                    Transaction transaction = engine.begin()) {
                assertThat(transaction.version()).isEqualTo(snapshot.version());
                versions.add(snapshot.version());
            }
        }
        assertThat(versions).doesNotHaveDuplicates().isSorted();
    }

    @Test
    void aKeyOverTheLimitIsRefusedAndTheTransactionGoesOn() {
        try (Transaction transaction = engine.begin()) {
            assertThatThrownBy(() -> transaction.put(ROWS, new byte[Storage.MAX_KEY_BYTES + 1], START))
                    .isInstanceOf(LimitException.class);
            transaction.put(ROWS, new byte[Storage.MAX_KEY_BYTES], START);
            transaction.commit();
        }
        assertThat(count(engine)).isOne();
    }

    @Test
    void aWriteEndsTheCursorsOfItsTransactionButNotOfItsSnapshots() {
        try (Transaction transaction = engine.begin()) {
            transaction.put(ROWS, key(2), value(2, 10));
            Cursor own = transaction.scan(ROWS, START, null);
            Cursor frozen = transaction.snapshot().scan(ROWS, START, null);
            transaction.put(ROWS, key(1), value(1, 10));

            assertThatIllegalStateException().isThrownBy(own::next).withMessageContaining("scan a snapshot");
            assertThat(frozen.next()).isTrue();
            assertThat(frozen.key()).isEqualTo(key(2));

            transaction.commit();
            assertThatIllegalStateException().isThrownBy(frozen::next);
        }
    }

    @Test
    void closingASnapshotTwiceDoesNotReleaseAnother() {
        load(engine, 0, 1000, 100);
        try (Snapshot kept = engine.snapshot()) {
            Snapshot closed = engine.snapshot();
            closed.close();
            closed.close();
            load(engine, 0, 1000, 101);
            load(engine, 0, 1000, 102);

            assertThatIllegalStateException().isThrownBy(() -> closed.get(ROWS, key(1)));
            assertThat(kept.get(ROWS, key(500))).isEqualTo(value(500, 100));
        }
    }

    @Test
    void closingTheEngineRollsBackAndEndsEverything() {
        load(engine, 0, 10, 10);
        Snapshot snapshot = engine.snapshot();
        Transaction transaction = engine.beginExclusive();
        transaction.put(ROWS, key(10), value(10, 100_000));
        engine.close();
        engine.close();

        assertThatIllegalStateException().isThrownBy(transaction::commit).withMessageContaining("closed");
        assertThatIllegalStateException().isThrownBy(() -> snapshot.get(ROWS, key(1)));
        assertThatIllegalStateException().isThrownBy(engine::snapshot);
        assertThatIllegalStateException().isThrownBy(engine::begin);
        assertThat(disk.closes()).isOne();
        engine = open(disk);
        assertThat(count(engine)).isEqualTo(10);
    }

    @Test
    void thousandsOfSpacesSurviveReopening() {
        try (Transaction transaction = engine.begin()) {
            for (int space = 0; space < 6000; space += 2) {
                transaction.put(space, START, key(space));
            }
            transaction.commit();
        }
        engine.close();
        engine = open(disk);
        try (Snapshot snapshot = engine.snapshot()) {
            for (int space = 0; space < 6000; space++) {
                assertThat(snapshot.get(space, START)).isEqualTo(space % 2 == 0 ? key(space) : null);
            }
        }
    }
}
