package dev.rize.benchmark.collection;

import dev.rize.benchmark.jdbc.Sql;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** One tree for each collection, statements that are prepared once, and one statement for each operation. */
public final class SqliteQueueAndMap implements QueueAndMap {
    private static final int ROWS_PER_BATCH = 1000;

    private final Connection connection;
    private final PreparedStatement offer;
    private final PreparedStatement poll;
    private final PreparedStatement put;
    private final PreparedStatement get;
    private final PreparedStatement scan;

    private interface Work<R> {
        R run() throws SQLException;
    }

    private interface Binder<T> {
        void bind(T row) throws SQLException;
    }

    public SqliteQueueAndMap(Path directory) {
        connection = unchecked(() -> DriverManager.getConnection(Sql.sqliteUrl(directory)));
        unchecked(() -> {
            try (Statement schema = connection.createStatement()) {
                schema.execute("create table queue (id integer primary key, element text)");
                return schema.execute("create table map (key text primary key, value text) without rowid");
            }
        });
        offer = prepare("insert into queue (element) values (?)");
        poll = prepare("delete from queue where id = (select min(id) from queue) returning element");
        put = prepare("insert into map values (?, ?) on conflict (key) do update set value = excluded.value");
        get = prepare("select value from map where key = ?");
        scan = prepare("select key, value from map");
    }

    @Override
    public void offer(String element) {
        unchecked(() -> {
            offer.setString(1, element);
            return offer.executeUpdate();
        });
    }

    @Override
    public void offerAll(List<String> elements) {
        inOneCommit(offer, elements, element -> offer.setString(1, element));
    }

    @Override
    public String poll() {
        return unchecked(() -> textOf(poll));
    }

    @Override
    public void put(String key, String value) {
        unchecked(() -> {
            bindPut(key, value);
            return put.executeUpdate();
        });
    }

    @Override
    public void putAll(Map<String, String> entries) {
        inOneCommit(put, entries.entrySet(), entry -> bindPut(entry.getKey(), entry.getValue()));
    }

    @Override
    public String get(String key) {
        return unchecked(() -> {
            get.setString(1, key);
            return textOf(get);
        });
    }

    @Override
    public long scan() {
        return unchecked(() -> {
            long length = 0;
            try (ResultSet rows = scan.executeQuery()) {
                while (rows.next()) {
                    length += rows.getString(1).length() + rows.getString(2).length();
                }
            }
            return length;
        });
    }

    @Override
    public void close() {
        unchecked(() -> {
            connection.close();
            return true;
        });
    }

    private void bindPut(String key, String value) throws SQLException {
        put.setString(1, key);
        put.setString(2, value);
    }

    private <T> void inOneCommit(PreparedStatement statement, Collection<T> rows, Binder<T> binder) {
        unchecked(() -> {
            connection.setAutoCommit(false);
            int bound = 0;
            for (T row : rows) {
                binder.bind(row);
                statement.addBatch();
                if (++bound % ROWS_PER_BATCH == 0 || bound == rows.size()) {
                    statement.executeBatch();
                }
            }
            connection.setAutoCommit(true);
            return bound;
        });
    }

    private PreparedStatement prepare(String sql) {
        return unchecked(() -> connection.prepareStatement(sql));
    }

    private static String textOf(PreparedStatement query) throws SQLException {
        try (ResultSet row = query.executeQuery()) {
            if (!row.next()) {
                throw new IllegalStateException("There is no row for " + query + ".");
            }
            return row.getString(1);
        }
    }

    private static <R> R unchecked(Work<R> work) {
        try {
            return work.run();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
