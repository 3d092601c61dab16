package dev.rize.places;

import dev.rize.Database;
import dev.rize.Rize;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a database in a real file or on a server, and verifies it at the end. */
public abstract class OnDatabase {
    @TempDir
    protected Path folder;

    protected Path file;
    protected Database db;

    @BeforeEach
    protected final void open() {
        file = folder.resolve("test.rize");
        open(Rize.builder());
    }

    @AfterEach
    protected final void verifyAndClose() {
        Places.verifyAndClose(db);
    }

    protected final void reopen() {
        reopen(Rize.builder());
    }

    protected final void reopen(Rize.Builder builder) {
        db.close();
        open(builder);
    }

    /** Runs after each opening, so that a subclass can renew what it holds of the database. */
    protected void opened() {}

    private void open(Rize.Builder builder) {
        db = Places.open(builder, file);
        opened();
    }
}
