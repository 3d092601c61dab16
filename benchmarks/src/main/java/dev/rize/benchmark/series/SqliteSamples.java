package dev.rize.benchmark.series;

import dev.rize.benchmark.jdbc.Sql;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The samples as a table whose row id is the time, so that it has no second tree, written in batches of one statement. */
public final class SqliteSamples implements SampleStore {
    private static final int ROWS_PER_BATCH = 1000;

    private final Connection connection;
    private final PreparedStatement insert;

    public SqliteSamples(Path directory) {
        String columns = IntStream.range(0, Sample.SENSORS)
                .mapToObj(i -> ", v" + i + " real")
                .collect(Collectors.joining());
        try {
            connection = DriverManager.getConnection(Sql.sqliteUrl(directory));
            try (Statement statement = connection.createStatement()) {
                statement.execute("create table if not exists samples (time integer primary key" + columns + ")");
            }
            connection.setAutoCommit(false);
            insert = connection.prepareStatement("insert into samples values (?" + ", ?".repeat(Sample.SENSORS) + ")");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void append(Iterable<Sample> samples) {
        try {
            int rows = 0;
            for (Sample sample : samples) {
                insert.setLong(1, sample.time());
                double[] values = sample.values();
                for (int i = 0; i < values.length; i++) {
                    insert.setDouble(i + 2, values[i]);
                }
                insert.addBatch();
                if (++rows % ROWS_PER_BATCH == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public long scan() {
        long checksum = 0;
        double[] values = new double[Sample.SENSORS];
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select * from samples order by time")) {
            while (rows.next()) {
                for (int i = 0; i < values.length; i++) {
                    values[i] = rows.getDouble(i + 2);
                }
                checksum += Sample.of(rows.getLong(1), values, 0).checksum();
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return checksum;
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
