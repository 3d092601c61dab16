package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceTest {
    private static final int MILLION = 1_000_000;
    private static final int ROWS = 1000;
    private static final int BODY = 2000;

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void millionRowsAreImportedAndStreamedInASmallHeap() throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Import.class, "-Xmx64m")) {
            assertThat(child.succeed()).containsExactly(MILLION + " rows, ids sum to 500000500000");
        }
        assertThat(Files.size(folder.resolve(Notebook.FILE)))
                .as("more data than heap")
                .isGreaterThan(64 << 20);
    }

    static final class Import {
        public static void main(String[] arguments) {
            try (Database db = Rize.open(Notebook.FILE);
                    var group = db.createExclusiveGroup();
                    var notebook = new Notebook(group)) {
                for (int id = 1; id <= MILLION; id++) {
                    notebook.notes.add(new Note("note " + id, body(id)));
                    if (id % 1000 == 0) {
                        notebook.saveChanges();
                        notebook.clear();
                    }
                }
                group.commit();
            }
            try (var notebook = new Notebook(Notebook.FILE);
                    Stream<Note> notes = notebook.notes.asNoTracking().stream()) {
                var ids = notes.filter(note -> note.body.equals(body(note.id)))
                        .mapToLong(note -> note.id)
                        .summaryStatistics();
                System.out.println(ids.getCount() + " rows, ids sum to " + ids.getSum());
            }
        }

        private static String body(long id) {
            return "x".repeat(64) + id;
        }
    }

    @Test
    void idleContextDoesNotMakeTheFileGrow() throws IOException {
        assertGrowthLevelsOff(notebook -> assertThat(notebook.notes.toList()).hasSize(ROWS));
    }

    @Test
    void abandonedStreamDoesNotMakeTheFileGrow() throws IOException {
        assertGrowthLevelsOff(notebook ->
                assertThat(notebook.notes.stream().iterator().next().id).isEqualTo(1));
    }

    /** Rewrites every row many times while a context that has done some reading stays open. */
    private void assertGrowthLevelsOff(Consumer<Notebook> reading) throws IOException {
        Path file = folder.resolve(Notebook.FILE);
        try (Database db = Rize.open(file);
                var writer = new Notebook(db);
                var reader = new Notebook(db)) {
            List<Note> notes = IntStream.range(0, ROWS)
                    .mapToObj(i -> new Note("note " + i, "-".repeat(BODY)))
                    .toList();
            writer.notes.addAll(notes);
            writer.saveChanges();
            long settled = 0;
            for (int round = 1; round <= 30; round++) {
                // Each round reads anew, so that a leak would hold one more copy of the table each time.
                reading.accept(reader);
                System.gc();
                String body = String.valueOf(round % 10).repeat(BODY);
                notes.forEach(note -> note.body = body);
                writer.saveChanges();
                if (round == 10) {
                    settled = Files.size(file);
                }
            }
            assertThat(Files.size(file) - settled).as("growth over 20 rewrites").isLessThan(5L * ROWS * BODY);
            assertThat(db.verify().problems()).isEmpty();
        }
    }
}
