package dev.rize.cluster.ignite;

import dev.rize.error.RizeException;
import dev.rize.error.StorageException;
import dev.rize.error.WrongPasswordException;
import java.util.concurrent.CompletionException;
import org.apache.ignite.lang.ErrorGroups;
import org.apache.ignite.lang.TraceableException;

/** Turns the client's errors into Rize's. */
final class Failures {
    private Failures() {}

    /** Ignite prevents deadlocks by failing the younger of two transactions that want one lock. Its other requests then find it ended. */
    static boolean isLockConflict(Throwable e) {
        return has(e, ErrorGroups.Transactions.ACQUIRE_LOCK_ERR)
                || has(e, ErrorGroups.Transactions.ACQUIRE_LOCK_TIMEOUT_ERR)
                || has(e, ErrorGroups.Transactions.TX_ALREADY_FINISHED_ERR);
    }

    static RizeException of(RuntimeException e, String name) {
        Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
        if (cause instanceof RizeException own) {
            return own;
        }
        if (has(cause, ErrorGroups.Authentication.INVALID_CREDENTIALS_ERR)
                || has(cause, ErrorGroups.Authentication.UNSUPPORTED_AUTHENTICATION_TYPE_ERR)) {
            return new WrongPasswordException(name + " refused the credentials. Check the user and the password.");
        }
        return new StorageException(
                "A request to " + name + " failed: " + cause.getMessage()
                        + ". Repeat the work once the cluster is back; the next use connects again.",
                cause);
    }

    private static boolean has(Throwable e, int code) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof TraceableException traced && traced.code() == code) {
                return true;
            }
        }
        return false;
    }
}
