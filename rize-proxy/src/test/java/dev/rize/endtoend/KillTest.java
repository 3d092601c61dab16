package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KillTest {
    private static final long SEED = 0x5EED;
    private static final int KILLS = 20;

    @TempDir
    Path folder;

    @Test
    void acknowledgedCommitsSurviveSigkillAndOthersAreWholeOrAbsent() throws Exception {
        createWriters();
        var random = new Random(SEED);
        int[] certain = new int[Ledger.WRITERS];
        for (int kill = 1; kill <= KILLS; kill++) {
            // Every third child is not waited for, so it may die while it starts or recovers.
            for (String line : writeUntilKilled(random, kill % 3 != 2)) {
                int space = line.indexOf(' ');
                certain[Integer.parseInt(line.substring(0, space))] = Integer.parseInt(line.substring(space + 1));
            }
            check(certain, kill);
        }
        assertThat(Arrays.stream(certain)).as("batches of each writer").allMatch(count -> count > 0);
    }

    private void createWriters() {
        try (Database db = Rize.open(folder.resolve(Ledger.FILE));
                var ledger = new Ledger(db)) {
            for (int id = 0; id < Ledger.WRITERS; id++) {
                var writer = new Ledger.Writer();
                writer.id = id;
                ledger.writers.add(writer);
            }
            ledger.saveChanges();
        }
    }

    private List<String> writeUntilKilled(Random random, boolean afterACommit) throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Ledger.class, "-XX:TieredStopAtLevel=1")) {
            if (afterACommit) {
                child.awaitOutput();
            }
            Thread.sleep(random.nextInt(600));
            child.kill();
            assertThat(child.errors()).isEmpty();
            return child.lines();
        }
    }

    /** Reads a copy, and so leaves the recovery of the file itself to the next child. */
    private void check(int[] certain, int kill) throws IOException {
        Path copy = Files.copy(folder.resolve(Ledger.FILE), folder.resolve("after-kill-" + kill + ".rize"));
        try (Database db = Rize.open(copy);
                var ledger = new Ledger(db)) {
            assertThat(db.verify().problems()).isEmpty();
            for (Ledger.Writer writer : ledger.writers.toList()) {
                assertThat(writer.batches)
                        .as("batches of writer %d after kill %d", writer.id, kill)
                        .isBetween(certain[writer.id], certain[writer.id] + 1);
                certain[writer.id] = writer.batches;
                int number = 0;
                for (Ledger.Batch batch :
                        ledger.batches.where(Ledger_Batch_.writer.eq(writer.id)).toList()) {
                    assertThat(batch.number).isEqualTo(++number);
                    assertThat(batch.parts.stream().map(part -> part.text).toList())
                            .isEqualTo(Collections.nCopies(Ledger.PARTS, Ledger.text(writer.id, number)));
                }
                assertThat(number).isEqualTo(writer.batches);
            }
            assertThat(ledger.parts.count()).isEqualTo(Ledger.PARTS * ledger.batches.count());
        }
        Files.delete(copy);
    }
}
