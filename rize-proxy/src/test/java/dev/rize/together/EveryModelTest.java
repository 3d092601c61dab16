package dev.rize.together;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Commit;
import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.io.SimulatedDisk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One group writes entities, rows, documents, settings, every kind of collection, a blob and a series. */
class EveryModelTest {
    @TempDir
    Path folder;

    private static TransactionGroup group(Database db, boolean exclusive) {
        return exclusive ? db.createExclusiveGroup() : db.createTransactionGroup();
    }

    private static void commit(Database db, boolean exclusive, int round) {
        try (TransactionGroup group = group(db, exclusive)) {
            Rounds.write(group, round);
            group.commit();
        }
    }

    private static Rize.Builder builder(boolean encrypted) {
        return encrypted ? Rize.builder().key(new byte[32]) : Rize.builder();
    }

    @ParameterizedTest(name = "exclusive: {0}")
    @ValueSource(booleans = {false, true})
    void aGroupSeesAllItsWritesAndARollbackLeavesNone(boolean exclusive) {
        try (Database db = Rize.open(folder.resolve("all.rize"))) {
            for (int round = 1; round <= 3; round++) {
                try (TransactionGroup group = group(db, exclusive)) {
                    Rounds.write(group, round);
                    assertThat(Rounds.heldBy(group)).isEqualTo(round);
                    group.rollback();
                }
                assertThat(Rounds.heldBy(db)).isEqualTo(round - 1);
                commit(db, exclusive, round);
                assertThat(Rounds.heldBy(db)).isEqualTo(round);
            }
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    @ParameterizedTest(name = "exclusive: {0}, encrypted: {1}")
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void aPowerCutLeavesAGroupWholeOrAbsent(boolean exclusive, boolean encrypted) {
        Random random = new Random(11);
        SimulatedDisk disk = new SimulatedDisk();
        AtomicInteger acknowledged = new AtomicInteger();
        Set<Integer> beyondAcknowledged = new HashSet<>();
        List<Throwable> losses = new ArrayList<>();
        try (Database db = builder(encrypted).channel(disk.channel()).open()) {
            disk.observe(step -> {
                for (int i = step == SimulatedDisk.Step.SYNC ? 6 : random.nextInt(12) / 11; i > 0; i--) {
                    try {
                        beyondAcknowledged.add(recover(disk.afterPowerCut(random), encrypted) - acknowledged.get());
                    } catch (RuntimeException | AssertionError e) {
                        losses.add(e); // thrown from here, it would pass for a failure of the disk
                    }
                }
            });
            for (int round = 1; round <= 5; round++) {
                commit(db, exclusive, round);
                acknowledged.set(round);
            }
        }

        assertThat(losses).isEmpty();
        assertThat(beyondAcknowledged).containsExactlyInAnyOrder(0, 1);
    }

    private static int recover(byte[] image, boolean encrypted) {
        try (Database db =
                builder(encrypted).channel(new SimulatedDisk(image).channel()).open()) {
            assertThat(db.verify().problems()).isEmpty();
            return Rounds.heldBy(db);
        }
    }

    @ParameterizedTest(name = "encrypted: {0}")
    @ValueSource(booleans = {false, true})
    void everyModelIsEncryptedBackedUpCompactedAndSalvaged(boolean encrypted) throws IOException {
        Path file = folder.resolve("all.rize");
        Path backup = folder.resolve("backup.rize");
        Path salvaged = folder.resolve("salvaged.rize");
        try (Database db = builder(encrypted).file(file).open()) {
            commit(db, false, 1);
            commit(db, true, 2);
            db.backup(backup);
            db.compact();
        }
        assertThat(builder(encrypted).file(file).salvageTo(salvaged)).isEmpty();

        for (Path copy : List.of(file, backup, salvaged)) {
            assertThat(Files.readString(copy, StandardCharsets.ISO_8859_1).contains(Rounds.MARK))
                    .isEqualTo(!encrypted);
            try (Database db = builder(encrypted).file(copy).open()) {
                commit(db, false, 3);
                assertThat(Rounds.heldBy(db)).isEqualTo(3);
                assertThat(db.verify().problems()).isEmpty();
            }
        }
    }

    @Test
    void aListenerHearsOfEveryModelInOneCommit() throws InterruptedException {
        BlockingQueue<Commit> heard = new LinkedBlockingQueue<>();
        try (Database db = Rize.inMemory()) {
            commit(db, false, 1);
            db.addListener(heard::add);
            commit(db, false, 2);

            assertThat(heard.poll(30, TimeUnit.SECONDS).models()).containsExactlyInAnyOrder(DataModel.values());
        }
    }
}
