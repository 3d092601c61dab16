package dev.rize.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.endtoend.Child;
import dev.rize.io.SimulatedDisk;
import dev.rize.places.Places;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Migrations under power cuts, under kill -9, and on a table that is several times the heap. */
@Tag(Places.FILE)
class MigrationCrashTest {
    @TempDir
    Path folder;

    @Test
    void migrationIsWholeOrAbsentAfterAPowerCutAtAnySync() {
        var empty = new SimulatedDisk();
        try (Database db = Rize.builder().channel(empty.channel()).open()) {
            Steps.create(db, 300, 100);
        }
        var disk = new SimulatedDisk(empty.content());
        var random = new Random(6);
        List<byte[]> images = new ArrayList<>();
        disk.beforeSync(() -> {
            images.add(disk.synced());
            images.add(disk.afterPowerCut(random));
            images.add(disk.afterPowerCut(random));
            images.add(disk.content());
        });
        Rize.builder()
                .channel(disk.channel())
                .migration(1, Steps::migrate)
                .open()
                .close();

        Set<Boolean> outcomes = new HashSet<>();
        for (byte[] image : images) {
            outcomes.add(finish(Rize.builder().channel(new SimulatedDisk(image).channel()), 300));
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    @Test
    @Tag("slow")
    void migrationThatIsKilledHalfWayRunsAgainFromTheStart() throws Exception {
        Path file = folder.resolve(Steps.FILE);
        try (Database db = Rize.open(file)) {
            Steps.create(db, 3000, 2000);
        }
        long size = Files.size(file);
        try (Child child = Child.java(Child.THIS_JDK, folder, Stalling.class, "-Xmx18m", "-XX:TieredStopAtLevel=1")) {
            child.awaitOutput();
        }

        assertThat(Files.size(file))
                .as("the size of a file with pages of the killed migration")
                .isGreaterThan(size);
        assertThat(finish(Rize.builder().file(file), 3000)).isTrue();
    }

    @Test
    @Tag("slow")
    void migrationWorksOnWideRowsThatAreSeveralTimesTheHeap() throws Exception {
        migrateInSmallHeap(16_000, 3500, "-Xmx18m");
    }

    @Test
    @Tag("soak")
    void migrationWorksOnNarrowRowsThatAreSeveralTimesTheHeap() throws Exception {
        migrateInSmallHeap(1_500_000, 60, "-Xmx32m");
    }

    private void migrateInSmallHeap(int rows, int width, String heap) throws Exception {
        try (Child child = Child.java(
                Child.THIS_JDK,
                folder,
                Steps.class,
                heap,
                "-XX:TieredStopAtLevel=1",
                "-Drows=" + rows,
                "-Dwidth=" + width)) {
            assertThat(child.succeed()).containsExactly(rows + " rows");
        }
        assertThat(finish(Rize.builder().file(folder.resolve(Steps.FILE)), rows))
                .isFalse();
    }

    /** Opens with the migration, checks that it has taken effect exactly once, and says whether it had to run. */
    private static boolean finish(Rize.Builder builder, long rows) {
        var ran = new AtomicBoolean();
        try (Database db = builder.migration(1, store -> {
                    ran.set(true);
                    Steps.migrate(store);
                })
                .open()) {
            StoredTable notes = db.tables().get("notes");
            assertThat(notes.fields()).extracting(FieldDefinition::name).containsExactly("id", "n", "text");
            assertThat(notes.where("n = '1!'").count()).isEqualTo(rows);
            assertThat(db.verify().problems()).isEmpty();
        }
        return ran.get();
    }

    static final class Steps {
        static final String FILE = "notes.rize";

        public static void main(String[] arguments) {
            try (Database db = Rize.open(Path.of(FILE))) {
                create(db, Integer.getInteger("rows"), Integer.getInteger("width"));
            }
            try (Database db = Rize.builder()
                    .file(Path.of(FILE))
                    .migration(1, Steps::migrate)
                    .open()) {
                System.out.println(db.tables().get("notes").count() + " rows");
            }
        }

        static void create(Database db, int rows, int width) {
            db.tables()
                    .create(
                            "notes",
                            FieldDefinition.of("id", int.class).autoGenerated(),
                            FieldDefinition.of("n", int.class).indexed(),
                            FieldDefinition.of("text", String.class),
                            FieldDefinition.of("old", String.class))
                    .addAll(() -> IntStream.range(0, rows)
                            .<Map<String, ?>>mapToObj(i -> Map.of("text", "x".repeat(width)))
                            .iterator());
        }

        static void migrate(DataStore store) {
            StoredTable notes = store.tables().get("notes");
            notes.fill("n", row -> row.get("n", int.class) + 1);
            notes.schema()
                    .convertField(FieldDefinition.of("n", String.class), row -> row.get("n") + "!")
                    .dropField("old");
        }

        private Steps() {}
    }

    static final class Stalling {
        public static void main(String[] arguments) {
            Rize.builder()
                    .file(Path.of(Steps.FILE))
                    .migration(1, store -> {
                        Steps.migrate(store);
                        System.out.println("not yet committed");
                        new Semaphore(0).acquireUninterruptibly();
                    })
                    .open()
                    .close();
        }

        private Stalling() {}
    }
}
