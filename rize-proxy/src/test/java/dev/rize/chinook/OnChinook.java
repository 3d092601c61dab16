package dev.rize.chinook;

import dev.rize.Database;
import dev.rize.northwind.BesideSqlite;
import dev.rize.places.Places;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a context on Chinook that has loaded nothing. */
abstract class OnChinook extends BesideSqlite {
    Chinook store;

    @Override
    protected final String dataSet() {
        return "chinook";
    }

    @Override
    protected final Database load(Path folder) throws IOException {
        Database filled = Places.scratch();
        try (var filling = new Chinook(filled)) {
            filling.addAll(folder);
            filling.saveChanges();
        }
        return filled;
    }

    @BeforeEach
    final void newContext() {
        store = new Chinook(db);
    }
}
