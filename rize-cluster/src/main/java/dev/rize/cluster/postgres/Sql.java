package dev.rize.cluster.postgres;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements that go to the server in one round trip, of which one has a result. Values are always parameters. */
final class Sql {
    private final StringBuilder text = new StringBuilder();
    private final List<@Nullable Object> arguments = new ArrayList<>();

    /** Takes one row of the result. */
    interface Rows {
        void accept(ResultSet row) throws SQLException;
    }

    /** An argument is bytes, a number, text, or an array of bytes, {@code int} or {@code long}. */
    Sql add(String sql, @Nullable Object... values) {
        text.append(sql);
        arguments.addAll(Arrays.asList(values));
        return this;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    void run(Connection connection, String before, Rows rows) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(before + text)) {
            for (int i = 0; i < arguments.size(); i++) {
                Object argument = arguments.get(i);
                if (argument instanceof byte[][] several) {
                    statement.setArray(i + 1, connection.createArrayOf("bytea", several));
                } else if (argument == null || argument instanceof byte[]) {
                    statement.setBytes(i + 1, (byte[]) argument);
                } else {
                    statement.setObject(i + 1, argument);
                }
            }
            boolean hasRows = statement.execute();
            while (!hasRows && statement.getUpdateCount() != -1) {
                hasRows = statement.getMoreResults();
            }
            try (ResultSet result = hasRows ? statement.getResultSet() : null) {
                while (result != null && result.next()) {
                    rows.accept(result);
                }
            }
        }
    }
}
