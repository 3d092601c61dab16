package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.SchemaException;
import dev.rize.error.StorageException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void name() {
        file = folder.resolve(Notebook.FILE);
    }

    @Test
    void emptyFileIsANewDatabaseAndStaysOneFile() throws IOException {
        Files.createFile(file);
        try (var notebook = new Notebook(file)) {
            notebook.write("first");
            try (Stream<Path> files = Files.list(folder)) {
                assertThat(files).containsExactly(file);
            }
        }
        assertThat(titles(Rize.open(file))).containsExactly("first");
    }

    @Test
    void contextsShareAFileUnderAnySpellingUntilTheLastCloses() throws IOException {
        Path roundabout =
                Files.createDirectory(folder.resolve("sub")).resolve("..").resolve(Notebook.FILE);
        try (var last = new Notebook(roundabout)) {
            try (var plain = new Notebook(file);
                    var linked = new Notebook(Files.createSymbolicLink(folder.resolve("link"), file))) {
                plain.write("plain");
                linked.write("linked");
            }
            last.write("last");
            assertThatThrownBy(() -> Rize.open(file)).isInstanceOf(DatabaseLockedException.class);
        }
        assertThat(titles(Rize.open(file))).containsExactly("plain", "linked", "last");
    }

    @Test
    void exitWithoutCloseLosesNoCommitEvenFromAShutdownHook() throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Careless.class)) {
            child.succeed();
        }
        assertThat(titles(Rize.open(file))).containsExactly("in main", "at shutdown");
    }

    static final class Careless {
        public static void main(String[] arguments) {
            var notebook = new Notebook(Notebook.FILE);
            notebook.write("in main");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> notebook.write("at shutdown")));
        }
    }

    @Test
    void fileChannelHoldsAnOrdinaryDatabaseAndClosesWithIt() throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try (Database db = Rize.builder().channel(channel).open()) {
            new Notebook(db).write("through a channel");
        }
        assertThat(channel.isOpen()).isFalse();
        assertThat(titles(Rize.open(file))).containsExactly("through a channel");
    }

    @Test
    void anyChannelHasACommitAsSoonAsItReturns() {
        var channel = new HeapChannel(new byte[0]);
        try (Database db = Rize.builder().channel(channel).open()) {
            new Notebook(db).write("on the heap");
            assertThat(titles(Rize.builder()
                            .channel(new HeapChannel(channel.content()))
                            .open()))
                    .containsExactly("on the heap");
        }
        assertThat(channel.isOpen()).isFalse();
    }

    @Test
    void readOnlyChannelIsRefused() throws IOException {
        try (FileChannel channel = FileChannel.open(Files.createFile(file))) {
            assertThatThrownBy(() -> Rize.builder().channel(channel).open())
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("reading and writing");
        }
    }

    @Test
    void inMemoryDatabasesAreSeparate() {
        try (Database db = Rize.inMemory()) {
            new Notebook(db).write("mine");
            assertThat(titles(Rize.inMemory())).isEmpty();
            assertThat(new Notebook(db).titles()).containsExactly("mine");
        }
    }

    @Test
    void pathThatCannotBeAFileIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> Rize.open(folder))
                .isInstanceOf(StorageException.class)
                .hasMessageContainingAll(folder.toString(), "is a folder");
        Path orphan = folder.resolve("missing").resolve(Notebook.FILE);
        assertThatThrownBy(() -> Rize.open(orphan))
                .isInstanceOf(StorageException.class)
                .hasMessageContainingAll(orphan.toString(), "Create the folder");
    }

    @Test
    void builderMistakesNameTheOption() {
        Rize.Builder builder = Rize.builder();
        assertThatThrownBy(builder::open).hasMessageContaining("file, url, channel or inMemory");
        assertThatThrownBy(() -> builder.cacheSize(0)).hasMessageContaining("cacheSize");
        assertThatThrownBy(() -> builder.lockTimeout(Duration.ofSeconds(-1))).hasMessageContaining("lockTimeout");
        assertThatThrownBy(() -> builder.groupHeapShare(1.5)).hasMessageContaining("groupHeapShare");
        assertThatThrownBy(() -> builder.groupHeapShare(Double.NaN)).hasMessageContaining("groupHeapShare");
    }

    @Test
    void scanOfAPackageWithoutEntitiesCreatesNoFile() {
        assertThatThrownBy(() -> Rize.builder().file(file).scan("com.misspelt").open())
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("com.misspelt");
        assertThat(file).doesNotExist();
    }

    /** Verifies, reads and closes the database. */
    private static List<String> titles(Database db) {
        try (db) {
            assertThat(db.verify().problems()).isEmpty();
            return new Notebook(db).titles();
        }
    }
}
