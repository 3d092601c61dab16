package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.error.SchemaException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanTest {
    private static final Map<String, String> SOURCES =
            Map.of("Book.java", """
        package store.books;
        class Book { @dev.rize.annotation.Key int id; }
                    record Sale(@dev.rize.annotation.Key java.time.Instant time, double price) {}
        """, "Tools.java", """
        package store.garden.tools;
        class Tools { static class Spade { @dev.rize.annotation.Key int id; } }
        """, "Stranger.java", """
        package storefront;
        class Stranger { @dev.rize.annotation.Key int id; }
        """, "Main.java", """
        package app;
        class Main {
            public static void main(String[] arguments) {
                dev.rize.Rize.builder().file(java.nio.file.Path.of("store.rize")).scan("store").open().close();
            }
        }
        """);

    // These have another type of key than their namesakes, so each is refused just where scanning made its table.
    static class Book {
        @Key
        String id;
    }

    static class Spade {
        @Key
        String id;
    }

    static class Stranger {
        @Key
        String id;
    }

    @TempDir
    static Path build;

    private static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws Exception {
        classes = Application.compile(build, SOURCES);
    }

    @Test
    void findsEntitiesInDirectories() throws Exception {
        assertScanned(Application.pathWith(classes));
    }

    @Test
    void findsEntitiesInTwoJars() throws Exception {
        assertScanned(Application.pathWith(jar("app"), jar("store/books"), jar("store/garden"), jar("storefront")));
    }

    @Test
    void buildWithoutTheProcessorIsToldTheSettingToAdd() throws IOException {
        Path unprocessed = Files.createDirectories(folder.resolve("store/books"));
        Files.copy(classes.resolve("store/books/Book.class"), unprocessed.resolve("Book.class"));
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, own);
                Database db = Rize.inMemory()) {
            Thread.currentThread().setContextClassLoader(loader);

            assertThat(List.<ThrowingCallable>of(
                            () -> Rize.builder().inMemory().scan("store").open(),
                            () -> new DbContext(db).set(loader.loadClass("store.books.Book"))))
                    .allSatisfy(start -> assertThatThrownBy(start)
                            .isInstanceOf(SchemaException.class)
                            .hasMessageContainingAll(
                                    "dev.rize:rize-processor", "<annotationProcessorPaths>", "Gradle"));
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }

    private void assertScanned(String classPath) throws Exception {
        try (var child = new Child(Child.THIS_JDK, folder, "java", List.of("-classpath", classPath, "app.Main"))) {
            child.succeed();
        }
        try (Database db = Rize.open(folder.resolve("store.rize"))) {
            assertThat(db.tables().names())
                    .as("no table for the row of a series")
                    .containsExactlyInAnyOrder("Book", "Spade");
            assertThat(new DbContext(db).set(Stranger.class).count()).isZero();
            for (Class<?> namesake : List.of(Book.class, Spade.class)) {
                assertThatThrownBy(() -> new DbContext(db).set(namesake).count())
                        .isInstanceOf(SchemaException.class)
                        .hasMessageContaining(namesake.getSimpleName() + ".id is stored as int");
            }
        }
    }

    private Path jar(String directory) {
        Path jar = folder.resolve(directory.replace('/', '-') + ".jar");
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), directory);
        assertThat(status).isZero();
        return jar;
    }
}
