package dev.rize.benchmark.blob;

import dev.rize.benchmark.jdbc.Sql;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The blobs as a table under their row ids, through statements that are prepared once. */
public final class SqliteBlobs implements BlobStore {
    private final Connection connection;
    private final PreparedStatement insert;
    private final PreparedStatement select;
    private long lastKey;

    public SqliteBlobs(Path directory) {
        try {
            connection = DriverManager.getConnection(Sql.sqliteUrl(directory));
            try (Statement statement = connection.createStatement()) {
                statement.execute("create table if not exists blobs (id integer primary key, content blob)");
            }
            insert = connection.prepareStatement("insert into blobs values (?, ?)");
            select = connection.prepareStatement("select content from blobs where id = ?");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public long create(byte[] content) {
        try {
            insert.setLong(1, ++lastKey);
            insert.setBytes(2, content);
            insert.executeUpdate();
            return lastKey;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public byte[] read(long key) {
        try {
            select.setLong(1, key);
            try (ResultSet row = select.executeQuery()) {
                row.next();
                return row.getBytes(1);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
