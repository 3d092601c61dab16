package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatisticsTest extends OnNotes {
    @Test
    void sizesAddUpToTheFileAndAreGivenForEachTable() throws IOException {
        try (Database db = Rize.open(file)) {
            new Ledger(db).close();
            fill(db, NOTES);
            write(db, "logged");
            Statistics full = db.statistics();
            assertThat(full.liveBytes() + full.logBytes() + full.freeBytes())
                    .isEqualTo(full.fileBytes())
                    .isEqualTo(Files.size(file));
            assertThat(full.logBytes()).isPositive();
            assertThat(full.bytesOf(DataModel.TABLE, "Part")).isZero();
            assertThat(full.bytesOf(DataModel.TABLE, "Note"))
                    .isBetween(500L * NOTES, 700L * NOTES)
                    .isLessThan(full.liveBytes());
            keepEvery(db, NOTES);
            assertThat(db.statistics().liveBytes()).isLessThan(10 * PAGE);
            assertThat(db.statistics().freeBytes()).isGreaterThan(500L * NOTES);
        }
    }

    @Test
    void secondReadHitsTheCache() {
        create(at(file));
        try (Database db = Rize.open(file);
                var notebook = new Notebook(db)) {
            assertThat(notebook.titles()).hasSize(NOTES);
            Statistics cold = db.statistics();
            assertThat(notebook.titles()).hasSize(NOTES);
            Statistics warm = db.statistics();
            assertThat(cold.cacheMisses()).isGreaterThan(200);
            assertThat(warm.cacheMisses()).isEqualTo(cold.cacheMisses());
            assertThat(warm.cacheHits() - cold.cacheHits()).isGreaterThan(200);
        }
    }

    @Test
    void oldestStreamOrGroupIsNamedWithItsAge() {
        try (Database db = Rize.open(file);
                var notebook = new Notebook(db)) {
            fill(db, NOTES);
            Stream<Note> stream = notebook.notes.stream();
            assertThat(stream.iterator().next().id).isEqualTo(1);
            try (var group = db.createTransactionGroup()) {
                try (stream) {
                    new Notebook(group).write("grouped");
                    var oldest = db.statistics().oldestSnapshot().orElseThrow();
                    assertThat(oldest.age()).isPositive();
                    assertThat(oldest.holder())
                            .contains("stream", "Note", Thread.currentThread().getName());
                }
                assertThat(db.statistics().oldestSnapshot().orElseThrow().holder())
                        .contains("group");
                group.commit();
                assertThat(db.statistics().oldestSnapshot()).isEmpty();
            }
        }
    }

    @Test
    void idleContextPinsNothingAndAClosedStreamGivesItsSpaceBack() {
        try (Database db = Rize.open(file);
                var idle = new Notebook(db)) {
            fill(db, NOTES);
            assertThat(idle.notes.toList()).hasSize(NOTES);
            assertThat(db.statistics().oldestSnapshot()).isEmpty();
            long live = db.statistics().liveBytes();
            try (Stream<Note> stream = new Notebook(db).notes.stream()) {
                assertThat(stream.iterator().next().id).isEqualTo(1);
                System.gc();
                keepEvery(db, 2 * NOTES);
                fill(db, NOTES);
                db.compact();
                assertThat(db.statistics().fileBytes()).isGreaterThan(live * 19 / 10);
            }
            long pinned = db.statistics().fileBytes();
            fill(db, NOTES / 2);
            Statistics refilled = db.statistics();
            assertThat(refilled.fileBytes() - refilled.logBytes()).isLessThan(pinned + live / 4);
        }
    }
}
