package dev.rize.benchmark.jdbc;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** The schema and the connection settings of the SQL engines. */
public final class Sql {
    private Sql() {}

    /** A write-ahead log that is synced on each commit, reads through mmap, and a cache that holds all the data. */
    public static String sqliteUrl(Path directory) {
        return "jdbc:sqlite:" + directory.resolve("shop.db")
                + "?journal_mode=WAL&synchronous=FULL&mmap_size=1073741824&cache_size=-262144"
                + "&busy_timeout=30000&jdbc.get_generated_keys=false";
    }

    /** A cache that holds all the data. H2 has no setting that syncs a commit. */
    public static String h2Url(Path directory) {
        return "jdbc:h2:file:" + directory.toAbsolutePath().resolve("shop") + ";CACHE_SIZE=524288;QUERY_CACHE_SIZE=64";
    }

    /** In SQLite, {@code integer primary key} makes the key the row's own, with no second tree. */
    public static void createSchema(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(
                    "create table orders (id integer primary key, customer varchar(50), placed bigint, total bigint)");
            statement.execute("create table items (id integer primary key, order_id integer, product varchar(50),"
                    + " quantity integer, price bigint)");
            statement.execute("create index orders_by_customer on orders (customer)");
            statement.execute("create index items_by_order on items (order_id)");
        }
    }
}
