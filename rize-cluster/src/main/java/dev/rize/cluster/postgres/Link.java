package dev.rize.cluster.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A connection with Rize's settings, and the transaction that may be open on it. It serves one session at a time. */
final class Link {
    /** Each statement has one good plan, the index, which a plan made while the table was small might not use. */
    private static final Map<String, String> SETTINGS = Map.of(
            "plan_cache_mode", "force_generic_plan",
            "enable_seqscan", "off",
            "enable_bitmapscan", "off",
            "max_parallel_workers_per_gather", "0",
            "jit", "off");

    /** What is open on the server. The end of a snapshot waits for the next statement, which saves a round trip. */
    enum State {
        IDLE,
        SNAPSHOT,
        OTHER
    }

    final Connection connection;
    State state = State.IDLE;
    long idleSince;

    private final boolean autoCommit;

    /** Takes over the connection, also if it throws. */
    Link(Connection connection, Duration lockTimeout) throws SQLException {
        this.connection = connection;
        try {
            autoCommit = connection.getAutoCommit();
            connection.setAutoCommit(true);
            long millis = Math.max(1, Math.min(Integer.MAX_VALUE, TimeUnit.MILLISECONDS.convert(lockTimeout)));
            var sql = new StringBuilder("SET lock_timeout = " + millis);
            SETTINGS.forEach((name, value) ->
                    sql.append("; SET ").append(name).append(" = ").append(value));
            execute(sql.toString());
        } catch (SQLException e) {
            try (connection) {
                throw e;
            }
        }
    }

    /** The statements that end what is open, and begin a snapshot. */
    String beginSnapshot() {
        String sql = state == State.SNAPSHOT
                ? "ROLLBACK AND CHAIN; "
                : end() + "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ";
        state = State.SNAPSHOT;
        return sql;
    }

    /** The same for a transaction in which each statement sees the latest commit. */
    String beginWrite() {
        String sql = end() + "BEGIN ISOLATION LEVEL READ COMMITTED READ WRITE; ";
        state = State.OTHER;
        return sql;
    }

    void rollBack() throws SQLException {
        if (state != State.IDLE) {
            execute("ROLLBACK");
            state = State.IDLE;
        }
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Leaves the connection as a pool would want it back. */
    void close() {
        try (connection) {
            execute(end() + "RESET lock_timeout; RESET " + String.join("; RESET ", SETTINGS.keySet()));
            connection.setAutoCommit(autoCommit);
        } catch (SQLException e) {
            // It is broken, so the server has ended its transaction.
        }
    }

    private String end() {
        return state == State.IDLE ? "" : "ROLLBACK; ";
    }
}
