package dev.rize.cluster;

import dev.rize.cluster.postgres.PostgresServer;
import dev.rize.cluster.remote.RemoteStorage;
import dev.rize.spi.Backend;
import java.util.Objects;
import javax.sql.DataSource;

/**
 * Back ends that no URL names. Any thread may call it.
 *
 * <pre>{@code
 * Database db = Rize.builder().backend(Backends.postgres(dataSource)).open();
 * }</pre>
 */
public final class Backends {
    private Backends() {}

    /**
     * The database in the current schema of a PostgreSQL data source. Rize keeps two of its connections until the database is
     * closed, and borrows one for each query, open stream and transaction group, so a pool needs at least three. It does not close the data source.
     */
    public static Backend postgres(DataSource source) {
        Objects.requireNonNull(source, "source");
        return options -> RemoteStorage.open(PostgresServer.of(source, options), options);
    }
}
