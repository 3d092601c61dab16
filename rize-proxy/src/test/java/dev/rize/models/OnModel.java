package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.places.Places;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a context on a database in a real file, and verifies that database at the end. */
abstract class OnModel<C extends DbContext> {
    @TempDir
    Path folder;

    Database db;
    C context;

    abstract C contextOn(DataStore store);

    @BeforeEach
    final void open() {
        db = Places.open(folder.resolve("test.rize"));
        context = fresh();
    }

    @AfterEach
    final void verifyAndClose() {
        try {
            assertThat(db.verify().problems()).isEmpty();
        } finally {
            db.close();
        }
    }

    final C fresh() {
        return contextOn(db);
    }

    final void reopen() {
        db.close();
        open();
    }

    /** Saves, and goes on with a context that has loaded nothing. */
    final void saveAndForget() {
        context.saveChanges();
        context = fresh();
    }

    final void saveAndCheck(Consumer<C> expectations) {
        context.saveChanges();
        check(expectations);
    }

    /** Holds the tracked objects, and then the reopened file, to the same expectations. A new context follows. */
    final void check(Consumer<C> expectations) {
        expectations.accept(context);
        assertThat(context.saveChanges()).as("rows that a further save writes").isZero();
        reopen();
        expectations.accept(context);
        assertThat(context.saveChanges())
                .as("rows that a save after reading writes")
                .isZero();
        context = fresh();
    }

    static <T> T get(DbSet<T> set, Object... key) {
        return set.find(key).orElseThrow();
    }
}
