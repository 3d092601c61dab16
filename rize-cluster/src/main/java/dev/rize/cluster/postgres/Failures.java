package dev.rize.cluster.postgres;

import dev.rize.error.ConflictException;
import dev.rize.error.RizeException;
import dev.rize.error.StorageException;
import dev.rize.error.WrongPasswordException;
import java.sql.SQLException;
import java.util.Objects;

/** Turns the driver's errors into Rize's. */
final class Failures {
    private Failures() {}

    /** Whether the connection is gone, so that the server's answer, if it gave one, is too. */
    static boolean isLoss(SQLException e) {
        String state = stateOf(e);
        return state.isEmpty() || state.startsWith("08") || state.startsWith("57P") || state.equals("25P03");
    }

    static boolean isLockTimeout(SQLException e) {
        return stateOf(e).equals("55P03");
    }

    static RizeException of(SQLException e, String name) {
        String state = stateOf(e);
        if (state.startsWith("28")
                || (state.equals("08004") && String.valueOf(e.getMessage()).contains("password"))) {
            // The server's own message names the user.
            return new WrongPasswordException(name + " refused the credentials (SQLSTATE " + state
                    + "). Check the user and the password, and that pg_hba.conf admits this host.");
        }
        return switch (state) {
            case "40001", "40P01" -> new ConflictException("Someone else changed " + name + " first. Repeat the work.");
            case "3F000" ->
                new StorageException(
                        name
                                + " has no schema to keep the database in. Run CREATE SCHEMA, or name another in currentSchema.",
                        e);
            case "53300" ->
                new StorageException(name + " has no connection left. Each open stream and transaction group holds one:"
                        + " close them, or raise max_connections.");
            case "42P01" ->
                new StorageException(
                        name + " holds no Rize database. Check the name and the schema, or open it without"
                                + " readOnly() to create one.",
                        e);
            default ->
                new StorageException(
                        isLoss(e)
                                ? "The connection to " + name + " failed: " + e.getMessage()
                                        + " Repeat the work once the server is back; the next use connects again."
                                : name + " refused a statement (SQLSTATE " + state + "): " + e.getMessage(),
                        e);
        };
    }

    /** A pool may wrap the driver's error. */
    private static String stateOf(SQLException e) {
        if (e.getCause() instanceof SQLException cause && !stateOf(cause).isEmpty()) {
            return stateOf(cause);
        }
        return Objects.requireNonNullElse(e.getSQLState(), "");
    }
}
