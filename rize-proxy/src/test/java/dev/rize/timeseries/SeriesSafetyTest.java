package dev.rize.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Commit;
import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Key;
import dev.rize.endtoend.Child;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.CorruptionException;
import dev.rize.error.SchemaException;
import dev.rize.places.Places;
import dev.rize.series.SeriesOptions;
import dev.rize.series.TimeSeries;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Places.FILE)
class SeriesSafetyTest extends OnSeries {
    record Note(@Key long at, String text) {}

    @Test
    void ofTwoGroupsThatAppendTheLaterConflicts() {
        for (int rows : new int[] {1, 500}) {
            long start = ticks().count();
            try (TransactionGroup early = db.createTransactionGroup();
                    TransactionGroup late = db.createTransactionGroup()) {
                ticks(early).appendAll(between(start + 1000, start + 1000 + rows));
                ticks(late).appendAll(between(start + 1000 + rows, start + 1001 + rows));
                late.commit();
                assertThatThrownBy(early::commit).isInstanceOf(ConflictException.class);
            }
            assertThat(ticks().stream().count()).isEqualTo(start + 1);
        }
    }

    @Test
    void groupsOnDifferentSeriesDoNotConflict() {
        try (TransactionGroup one = db.createTransactionGroup();
                TransactionGroup other = db.createTransactionGroup()) {
            ticks(one).appendAll(between(0, 300));
            other.series("other", Tick.class).append(tick(1));
            other.commit();
            one.commit();
        }
        assertThat(ticks().toList()).isEqualTo(between(0, 300));
        assertThat(db.series("other", Tick.class).toList()).containsExactly(tick(1));
    }

    @Test
    void appendToASeriesThatIsDroppedMeanwhileConflicts() {
        ticks().append(tick(1));
        try (TransactionGroup group = db.createTransactionGroup()) {
            ticks(group).append(tick(2));
            assertThatThrownBy(() -> group.dropSeries("ticks")).isInstanceOf(SchemaException.class);
            db.dropSeries("ticks");
            ticks().append(tick(1));
            assertThatThrownBy(group::commit).isInstanceOf(ConflictException.class);
        }
    }

    @Test
    void streamKeepsItsSnapshotUntilItEnds() {
        ticks().appendAll(between(0, 20_000));
        Stream<Tick> rows = ticks().stream();
        ticks().truncateAfter(10);
        ticks().append(new Tick(11, -1));
        assertThat(db.statistics().oldestSnapshot().orElseThrow().holder()).contains("series ticks");
        assertThat(rows.toList()).isEqualTo(between(0, 20_000));
        assertThat(db.statistics().oldestSnapshot()).isEmpty();
    }

    @Test
    void encryptedBackupHasTheRowsAndHidesThem() throws IOException {
        List<Note> notes = LongStream.range(0, 200)
                .mapToObj(at -> new Note(at, "a secret"))
                .toList();
        db.series("notes", Note.class).appendAll(notes);
        Path copy = folder.resolve("copy.rize");
        db.backup(Rize.builder().file(copy).key(new byte[32]));
        db.backup(folder.resolve("plain.rize"));
        assertThat(Files.readString(folder.resolve("plain.rize"), StandardCharsets.ISO_8859_1))
                .contains("a secret");
        assertThat(Files.readString(copy, StandardCharsets.ISO_8859_1)).doesNotContain("a secret");
        try (Database restored = Rize.builder().file(copy).key(new byte[32]).open()) {
            assertThat(restored.series("notes", Note.class).toList()).isEqualTo(notes);
        }
    }

    @Test
    void salvageLosesOnlyTheDamagedBlockAndCountsWhatIsLeft() throws IOException {
        List<Note> kept = new ArrayList<>();
        for (int block = 0; block < 3; block++) {
            String text = (block == 1 ? "doomed" : "spared").repeat(2000);
            List<Note> notes = LongStream.range(200L * block, 200L * block + 200)
                    .mapToObj(at -> new Note(at, at % 200 == 0 ? text : ""))
                    .toList();
            db.series("notes", Note.class).appendAll(notes);
            kept.addAll(block == 1 ? List.of() : notes);
        }
        Path damaged = folder.resolve("damaged.rize");
        db.backup(damaged);
        Files.writeString(
                damaged,
                Files.readString(damaged, StandardCharsets.ISO_8859_1).replaceFirst("doomed", "DOOMED"),
                StandardCharsets.ISO_8859_1);
        try (Database broken = Rize.open(damaged)) {
            assertThatThrownBy(broken.series("notes", Note.class)::toList).isInstanceOf(CorruptionException.class);
            assertThat(broken.verify().isClean()).isFalse();
        }
        assertThat(Rize.builder().file(damaged).salvageTo(folder.resolve("saved.rize")))
                .isNotEmpty();
        try (Database saved = Rize.open(folder.resolve("saved.rize"))) {
            TimeSeries<Note> notes = saved.series("notes", Note.class);
            assertThat(saved.seriesNames()).containsExactly("notes");
            assertThat(notes.toList()).isEqualTo(kept);
            assertThat(notes.count()).isEqualTo(400);
            assertThatThrownBy(() -> notes.append(new Note(598, ""))).isInstanceOf(ConstraintException.class);
            notes.append(new Note(599, ""));
            assertThat(notes.count()).isEqualTo(401);
        }
    }

    @Test
    void listenerHearsOneChangeWithTheCountAndTheLastIndexHoweverLargeTheAppend() throws InterruptedException {
        ticks().append(tick(0));
        BlockingQueue<Commit> commits = new LinkedBlockingQueue<>();
        db.addListener(commits::add);
        db.series("ticks", Tick.class, SeriesOptions.defaults().raw()).appendAll(between(1, 600_000));
        Commit commit = commits.poll(1, TimeUnit.MINUTES);
        assertThat(commit.models()).containsExactly(DataModel.SERIES);
        assertThat(commit.changes()).singleElement().satisfies(change -> {
            assertThat(change.name()).isEqualTo("ticks");
            assertThat(change.before().orElseThrow().toMap()).isEqualTo(Map.of("count", 1L, "last", 0L));
            assertThat(change.after().orElseThrow().toMap()).isEqualTo(Map.of("count", 600_000L, "last", 599_999L));
        });
    }

    @Test
    void appendAndScanOfMoreThanTheHeapStream() throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Large.class, "-Xmx32m")) {
            assertThat(child.succeed()).containsExactly("60000000");
        }
    }

    static final class Large {
        public static void main(String[] arguments) {
            try (Database db = Rize.open(Path.of("large.rize"))) {
                TimeSeries<Note> notes = db.series("notes", Note.class);
                notes.appendAll(() -> LongStream.range(100_000, 110_000)
                        .mapToObj(at -> new Note(at, Long.toString(at).repeat(1000)))
                        .iterator());
                System.out.println(
                        notes.stream().mapToLong(note -> note.text().length()).sum());
            }
        }
    }
}
