package dev.rize.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.SchemaException;
import dev.rize.places.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a file that one release after another opens, and verifies it whenever it is closed. */
abstract class OnReleases {
    @TempDir
    Path folder;

    Database db;
    private int migrations;

    @AfterEach
    final void close() {
        if (db != null) {
            Database closing = db;
            db = null;
            Places.verifyAndClose(closing);
        }
    }

    final Path file() {
        return folder.resolve("test.rize");
    }

    final void reopen(Rize.Builder builder) {
        close();
        db = Places.open(builder, file());
    }

    final App start(Release release) {
        reopen(Rize.builder());
        return new App(release, db);
    }

    final App start(String classes) {
        return start(Release.of(classes));
    }

    final StoredTable table(String name) {
        return db.tables().get(name);
    }

    /** Runs the next migration on one table. */
    final void migrate(String table, Consumer<StoredTable> work) {
        reopen(Rize.builder()
                .migration(++migrations, store -> store.tables().find(table).ifPresent(work)));
    }

    /** Asserts that a release is refused with all these words, and that not a byte of the file changes. */
    final void assertRefused(String classes, String... words) {
        close();
        byte[] before = bytes();
        assertThatThrownBy(() -> start(classes))
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll(words)
                .hasMessageContaining("write a migration");
        close();
        assertThat(Arrays.mismatch(bytes(), before))
                .as("the first byte that changed")
                .isEqualTo(-1);
    }

    /** Of the file, or on a server of a description of every table and row. */
    final byte[] bytes() {
        if (Places.isOnServer()) {
            try (Database stored = Places.open(file())) {
                return stored.tables().names().stream()
                        .map(stored.tables()::get)
                        .map(table -> table.fields() + " " + table.indexes() + table.relationships()
                                + table.toList().stream().map(Object::toString).toList())
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8);
            }
        }
        try {
            return Files.readAllBytes(file());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
