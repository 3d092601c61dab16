package dev.rize.endtoend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.error.CorruptionException;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.RizeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each refusal is typed, names the file and leaves it as it was. */
class RefusedFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void fill() {
        file = folder.resolve(Notebook.FILE);
        try (Database db = Rize.open(file);
                var group = db.createExclusiveGroup();
                var notebook = new Notebook(group)) {
            for (int i = 0; i < 2000; i++) {
                notebook.notes.add(new Note("note " + i, "body of " + i + ".".repeat(1000)));
            }
            notebook.saveChanges();
            group.commit();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 512, 4096})
    void foreignFileIsRefused(int lines) throws IOException {
        Files.writeString(file, "name,price,note\n".repeat(lines));
        assertRefused(CorruptionException.class, "not a Rize database");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 4096, 8192, 500_000})
    void truncatedFileIsRefused(int length) throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));
        assertRefused(CorruptionException.class, "truncated");
    }

    @Test
    void damageToBothHeadersIsRefused() throws IOException {
        flip(40, 4096 + 40);
        assertRefused(CorruptionException.class, "checksum");
    }

    @Test
    void damageToOneHeaderLosesNothing() throws IOException {
        flip(40);
        try (var notebook = new Notebook(file)) {
            assertThat(notebook.titles()).hasSize(2000);
        }
    }

    @Test
    void damagedRowIsAnErrorWhenReadAndFailsVerification() throws IOException {
        flip(new String(Files.readAllBytes(file), ISO_8859_1).indexOf("body of 1234."));
        byte[] before = Files.readAllBytes(file);
        try (Database db = Rize.open(file);
                var notebook = new Notebook(db)) {
            assertThatThrownBy(notebook::titles)
                    .isInstanceOf(CorruptionException.class)
                    .hasMessageContaining(file.toString());
            assertThat(db.verify().isClean()).isFalse();
        }
        assertUnchanged(before);
    }

    @Test
    void fileOpenInThisProcessIsRefused() throws IOException {
        try (Database db = Rize.open(file)) {
            assertRefused(DatabaseLockedException.class, "this process");
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    @Test
    void fileOpenInAnotherProcessIsRefusedUntilThatEnds() throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Holder.class)) {
            child.awaitOutput();
            assertRefused(DatabaseLockedException.class, "another process");
        }
        try (var notebook = new Notebook(file)) {
            assertThat(notebook.notes.count()).isEqualTo(2000);
        }
    }

    @Test
    void refusedSecondOpenKeepsOtherProcessesLockedOut() throws Exception {
        try (Database db = Rize.open(file)) {
            assertThatThrownBy(() -> Rize.open(file)).isInstanceOf(DatabaseLockedException.class);
            try (Child child = Child.java(Child.THIS_JDK, folder, Holder.class)) {
                assertThat(child.exitStatus()).isNotZero();
                assertThat(child.errors()).contains("DatabaseLockedException", "another process");
            }
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    /** Holds the file open until it is killed. */
    static final class Holder {
        public static void main(String[] arguments) throws IOException {
            try (Database db = Rize.open(Notebook.FILE)) {
                System.out.println(db);
                System.in.read();
            }
        }
    }

    private void assertRefused(Class<? extends RizeException> type, String cause) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> Rize.open(file)).isInstanceOf(type).hasMessageContainingAll(file.toString(), cause);
        assertThatThrownBy(() -> new Notebook(file)).isInstanceOf(type).hasMessageContainingAll(file.toString(), cause);
        assertUnchanged(before);
    }

    private void assertUnchanged(byte[] before) throws IOException {
        assertThat(Arrays.mismatch(before, Files.readAllBytes(file)))
                .as("first changed byte")
                .isEqualTo(-1);
    }

    private void flip(int... offsets) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (int offset : offsets) {
            bytes[offset] ^= 0x10;
        }
        Files.write(file, bytes);
    }
}
