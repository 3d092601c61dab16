package dev.rize.spi;

import dev.rize.error.StorageException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A server on which a database lives in place of a file. {@code rize-cluster} has those for PostgreSQL and Apache
 * Ignite. Each database calls it once, on the thread that opens it.
 */
@FunctionalInterface
public interface Backend {
    /**
     * Connects, and unless read-only creates what Rize needs on the server.
     *
     * @throws StorageException if the server cannot be reached
     * @throws dev.rize.error.WrongPasswordException if it refuses the credentials
     */
    SharedStorage open(Options options);

    /** What the builder was told. Its text shows no credentials. */
    interface Options {
        /** The user, if given apart from the URL. */
        @Nullable
        String user();

        /** The user's password, if given apart from the URL. */
        @Nullable
        String password();

        /** How long a writer waits for another. */
        Duration lockTimeout();

        /** Whether nothing may be created or written. */
        boolean readOnly();
    }

    /** A service that makes back ends from URLs. */
    @FunctionalInterface
    interface Provider {
        /** The back end of a URL, or null if its scheme is not one of this provider's. */
        @Nullable
        Backend forUrl(String url);
    }
}
