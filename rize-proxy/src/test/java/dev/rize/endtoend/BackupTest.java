package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class BackupTest extends OnNotes {
    @Test
    void backupBesideAWriterHoldsWholeCommitsInOrder() {
        var stop = new AtomicBoolean();
        try (Database db = Rize.open(file)) {
            fill(db, NOTES);
            var writer = CompletableFuture.runAsync(() -> {
                do {
                    fill(db, 10);
                } while (!stop.get());
            });
            try {
                for (int i = 0; i < 5; i++) {
                    db.backup(folder.resolve("backup-" + i));
                }
            } finally {
                stop.set(true);
                writer.join();
            }
        }
        List<String> all = titles(at(file));
        assertThat(all).hasSizeGreaterThan(NOTES);
        for (int i = 0; i < 5; i++) {
            List<String> saved = titles(at(folder.resolve("backup-" + i)));
            assertThat(saved.size() % 10).isZero();
            assertThat(saved).hasSizeGreaterThanOrEqualTo(NOTES).isEqualTo(all.subList(0, saved.size()));
        }
    }

    @Test
    void backupNeitherWaitsForAnExclusiveGroupNorSeesItsSaves() {
        try (Database db = at(file).lockTimeout(Duration.ZERO).open()) {
            write(db, "committed");
            try (var group = db.createExclusiveGroup();
                    var notebook = new Notebook(group)) {
                notebook.write("open");
                db.backup(copy);
            }
        }
        assertThat(titles(at(copy))).containsExactly("committed");
    }

    @Test
    void backupOfASparseFileIsCompact() throws IOException {
        try (Database db = Rize.open(file)) {
            fill(db, NOTES);
            keepEvery(db, 10);
            db.backup(copy);
            assertThat(Files.size(copy)).isLessThan(Files.size(file) / 5);
        }
        assertThat(titles(at(copy))).isEqualTo(titles(at(file)));
    }

    @Test
    void emptyAndInMemoryDatabasesCanBeBackedUp() {
        try (Database db = Rize.inMemory()) {
            db.backup(file);
            write(db, "note");
            db.backup(copy);
        }
        assertThat(titles(at(file))).isEmpty();
        assertThat(titles(at(copy))).containsExactly("note");
    }

    @Test
    void generatedKeysContinuePastDeletedRows() {
        try (Database db = Rize.open(file)) {
            fill(db, 19);
            keepEvery(db, 10);
            db.backup(copy);
        }
        try (var notebook = new Notebook(copy)) {
            notebook.write("next");
            assertThat(notebook.notes.toList()).extracting(note -> note.id).containsExactly(10L, 20L);
        }
    }

    @Test
    void existingFileIsNotReplaced() throws IOException {
        Files.writeString(copy, "precious");
        try (Database db = Rize.open(file)) {
            for (Path taken : List.of(copy, file, folder)) {
                assertThatThrownBy(() -> db.backup(taken))
                        .isInstanceOf(StorageException.class)
                        .hasMessageContainingAll(taken.toString(), "exists");
            }
        }
        assertThat(copy).hasContent("precious");
    }

    @Test
    void failedBackupLeavesNothingBehind() throws IOException {
        create(at(file));
        var damage = new Damage(file);
        damage.spoil(damage.pageWith(body(1900)));
        try (Database db = Rize.open(file)) {
            assertThatThrownBy(() -> db.backup(copy)).isInstanceOf(CorruptionException.class);
            assertThatThrownBy(() -> db.backup(folder.resolve("missing/copy.rize")))
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("copy.rize");
        }
        assertThat(fileNames()).containsExactly("notes.rize");
    }

    @Test
    void targetMayHaveTheLongestName() {
        Path target = folder.resolve("n".repeat(255));
        try (Database db = Rize.open(file)) {
            write(db, "note");
            db.backup(target);
        }
        assertThat(titles(at(target))).containsExactly("note");
    }

    @Test
    void killDuringABackupLeavesItWholeOrAbsent() throws Exception {
        create(at(file));
        try (Child child = Child.java(Child.THIS_JDK, folder, Copier.class)) {
            child.awaitOutput();
            while (fileNames().stream().noneMatch(name -> name.endsWith(".partial"))) {
                assertThat(child.errors()).isEmpty();
            }
        }
        assertThat(fileNames().stream().filter(name -> name.matches("backup-\\d+")))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(titles(at(folder.resolve(name)))).hasSize(NOTES));
        assertThat(titles(at(file))).hasSize(NOTES);
    }

    /** Makes one backup after another. */
    static final class Copier {
        public static void main(String[] arguments) {
            try (Database db = Rize.open(Notebook.FILE)) {
                for (int i = 0; i < 500; i++) {
                    db.backup(Path.of("backup-" + i));
                    System.out.println(i);
                }
            }
            throw new AssertionError("No backup was seen under way.");
        }
    }
}
