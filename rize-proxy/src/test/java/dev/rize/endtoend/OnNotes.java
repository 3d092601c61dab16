package dev.rize.endtoend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder for a file of numbered notes, and the means to look at its bytes. */
abstract class OnNotes {
    static final int PAGE = 4096;
    static final int NOTES = 2000;

    @TempDir
    Path folder;

    Path file;
    Path copy;

    @BeforeEach
    final void nameFiles() {
        file = folder.resolve(Notebook.FILE);
        copy = folder.resolve("copy.rize");
    }

    static Rize.Builder at(Path path) {
        return Rize.builder().file(path);
    }

    static byte[] key(int seed) {
        byte[] key = new byte[32];
        new Random(seed).nextBytes(key);
        return key;
    }

    static String body(long number) {
        return "body of " + number + ".".repeat(500);
    }

    /** Adds notes in one commit. In a new file, each has its number as its key. */
    static void fill(Database db, int count) {
        try (var group = db.createExclusiveGroup();
                var notebook = new Notebook(group)) {
            for (int i = 1; i <= count; i++) {
                notebook.notes.add(new Note("title " + i, body(i)));
            }
            notebook.saveChanges();
            group.commit();
        }
    }

    static void create(Rize.Builder settings) {
        try (Database db = settings.open()) {
            fill(db, NOTES);
        }
    }

    static void keepEvery(Database db, int step) {
        try (var notebook = new Notebook(db)) {
            notebook.notes.toList().stream().filter(note -> note.id % step != 0).forEach(notebook.notes::remove);
            notebook.saveChanges();
        }
    }

    static void write(Database db, String title) {
        try (var notebook = new Notebook(db)) {
            notebook.write(title);
        }
    }

    /** The titles in a file, which must verify. */
    static List<String> titles(Rize.Builder settings) {
        try (Database db = settings.open();
                var notebook = new Notebook(db)) {
            assertThat(db.verify().problems()).isEmpty();
            return notebook.titles();
        }
    }

    /** One character for each byte. */
    static String text(Path path) throws IOException {
        return Files.readString(path, ISO_8859_1);
    }

    /** Leaves the file as a crash would after these commits, which are in the log alone. */
    final void crashAfter(String... logged) throws IOException {
        byte[] crashed;
        try (Database db = Rize.open(file)) {
            write(db, "opens the log");
            Stream.of(logged).forEach(title -> write(db, title));
            crashed = Files.readAllBytes(file);
        }
        Files.write(file, crashed);
    }

    final void assertUnchangedBy(Runnable action) throws IOException {
        byte[] before = Files.readAllBytes(file);
        action.run();
        assertThat(Arrays.mismatch(before, Files.readAllBytes(file)))
                .as("first changed byte")
                .isEqualTo(-1);
    }

    final List<String> fileNames() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path.getFileName().toString()).toList();
        }
    }

    final void assertAnotherProcessCannotWrite() throws IOException, InterruptedException {
        try (Child child = Child.java(Child.THIS_JDK, folder, Opener.class)) {
            assertThat(child.exitStatus()).isNotZero();
            assertThat(child.errors()).contains("DatabaseLockedException", "another process");
        }
    }

    /** On Linux, the open handles of this process on files in the folder. */
    final List<Path> handlesInFolder() throws IOException {
        Path real = folder.toRealPath();
        try (Stream<Path> handles = Files.list(Path.of("/proc/self/fd"))) {
            return handles.filter(handle -> leadsInto(handle, real)).toList();
        }
    }

    private static boolean leadsInto(Path handle, Path folder) {
        try {
            return Files.readSymbolicLink(handle).startsWith(folder);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    /** Opens the file for writing, and closes it. */
    static final class Opener {
        public static void main(String[] arguments) {
            Rize.open(Notebook.FILE).close();
        }
    }
}
