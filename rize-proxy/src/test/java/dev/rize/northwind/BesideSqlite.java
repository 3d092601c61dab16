package dev.rize.northwind;

import dev.rize.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** One data set, loaded once for all tests of a class into both Rize and SQLite. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class BesideSqlite {
    protected Database db;
    protected Sqlite sqlite;

    /** The name of its folder under {@code RIZE_DATA}. */
    protected abstract String dataSet();

    protected abstract Database load(Path folder) throws IOException;

    @BeforeAll
    protected final void open() throws IOException, SQLException {
        Path folder = Path.of(System.getenv("RIZE_DATA"), dataSet());
        sqlite = new Sqlite(folder);
        db = load(folder);
    }

    @AfterAll
    protected final void close() throws SQLException {
        db.close();
        sqlite.close();
    }
}
