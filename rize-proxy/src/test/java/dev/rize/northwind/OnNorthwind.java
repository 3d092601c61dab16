package dev.rize.northwind;

import dev.rize.Database;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a context on Northwind that has loaded nothing. */
abstract class OnNorthwind extends BesideSqlite {
    Northwind store;

    @Override
    protected final String dataSet() {
        return "northwind";
    }

    @Override
    protected final Database load(Path folder) throws IOException {
        return Northwind.load(folder);
    }

    @BeforeEach
    final void newContext() {
        store = new Northwind(db);
    }
}
