package dev.rize.cluster;

import dev.rize.cluster.ignite.IgniteServer;
import dev.rize.cluster.postgres.PostgresServer;
import dev.rize.cluster.remote.RemoteStorage;
import dev.rize.cluster.remote.ServerUrl;
import dev.rize.error.StorageException;
import dev.rize.spi.Backend;
import org.jspecify.annotations.Nullable;

/**
 * The service through which {@code Rize.builder().url(...)} finds these back ends. Applications do not call it.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden
public final class Urls implements Backend.Provider {
    /** For the service loader. */
    public Urls() {}

    @Override
    public @Nullable Backend forUrl(String url) {
        if (url.startsWith("jdbc:postgresql:")) {
            ServerUrl parsed = ServerUrl.parse(url, "jdbc:postgresql://");
            require("org.postgresql.Driver", "org.postgresql:postgresql");
            return options -> RemoteStorage.open(PostgresServer.of(parsed, options), options);
        }
        if (url.startsWith("ignite:")) {
            ServerUrl parsed = ServerUrl.parse(url, "ignite://");
            require("org.apache.ignite.client.IgniteClient", "org.apache.ignite:ignite-client");
            return options -> RemoteStorage.open(IgniteServer.of(parsed, options), options);
        }
        return null;
    }

    private static void require(String driver, String dependency) {
        try {
            Class.forName(driver, true, Urls.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new StorageException("The driver for this URL is missing. Add the dependency " + dependency + ".", e);
        }
    }
}
