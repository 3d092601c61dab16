package dev.rize.cluster.postgres;

import dev.rize.cluster.remote.Server;
import dev.rize.cluster.remote.ServerUrl;
import dev.rize.cluster.remote.Session;
import dev.rize.error.DatabaseLockedException;
import dev.rize.spi.Backend;
import dev.rize.spi.SharedStorage.FileFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;

/** The table {@code rize_entries} in the current schema of a PostgreSQL database. */
public final class PostgresServer implements Server {
    private static final String HOLDERS = """
            SELECT concat(application_name, ' at ' || host(client_addr), ' (server process ', pid, ')')
            FROM pg_locks JOIN pg_stat_activity USING (pid)
            WHERE locktype = 'advisory' AND mode = 'ExclusiveLock' AND granted AND datname = current_database()
              AND database = datid AND classid = 'rize_entries'::regclass AND objid = 0 AND objsubid = 2""";

    /** How long a statement may take, beyond its wait for a lock, until the server is taken to be gone. */
    private static final long SILENCE_SECONDS = 600;

    private static final long MAX_SILENCE_SECONDS = 1_000_000;

    private final String name;
    private final Links links;
    private final Set<PostgresSession> connected = ConcurrentHashMap.newKeySet();

    private PostgresServer(String name, Links links) {
        this.name = name;
        this.links = links;
    }

    /** The driver gets the parameters apart from the URL, which it quotes in its errors. */
    public static Server of(ServerUrl url, Backend.Options options) {
        var properties = new Properties();
        properties.setProperty("ApplicationName", "Rize");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty(
                "socketTimeout",
                Long.toString(
                        Math.min(MAX_SILENCE_SECONDS, options.lockTimeout().toSeconds()) + SILENCE_SECONDS));
        properties.setProperty("logServerErrorDetail", "false");
        url.parametersWith(options).forEach(properties::setProperty);
        String schema = properties.getProperty("currentSchema");
        return open(
                url + (schema == null ? "" : "?currentSchema=" + schema),
                new Links(() -> DriverManager.getConnection(url.toString(), properties), options.lockTimeout(), false),
                options);
    }

    public static Server of(DataSource source, Backend.Options options) {
        String user = options.user();
        Links.Source connections =
                user == null ? source::getConnection : () -> source.getConnection(user, options.password());
        return open("the PostgreSQL data source", new Links(connections, options.lockTimeout(), true), options);
    }

    private static Server open(String name, Links links, Backend.Options options) {
        var server = new PostgresServer(name, links);
        try {
            Link first = links.take(Links.Need.WRITE);
            try {
                if (!options.readOnly()) {
                    install(first);
                }
            } finally {
                links.giveBack(first);
            }
            return server;
        } catch (SQLException e) {
            server.close();
            throw Failures.of(e, name);
        }
    }

    /** A user who may not create anything can use what another has installed. */
    private static void install(Link link) throws SQLException {
        boolean[] installed = new boolean[1];
        var check = new Sql()
                .add("SELECT EXISTS (SELECT FROM pg_proc WHERE proname = 'rize_apply_1'"
                        + " AND pronamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema()))");
        check.run(link.connection, "", row -> installed[0] = row.getBoolean(1));
        if (!installed[0]) {
            link.execute(link.beginWrite() + "SELECT pg_advisory_xact_lock(hashtext('rize ' || current_schema()))");
            check.run(link.connection, "", row -> installed[0] = row.getBoolean(1));
            link.execute((installed[0] ? "" : schema()) + "COMMIT");
            link.state = Link.State.IDLE;
        }
    }

    private static String schema() {
        try (InputStream in = Objects.requireNonNull(PostgresServer.class.getResourceAsStream("schema.sql"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Session reader() {
        return new PostgresSession(this, false);
    }

    @Override
    public Session writer() {
        return new PostgresSession(this, true);
    }

    @Override
    public Session exclusive() {
        var session = new PostgresSession(this, true);
        session.lock();
        return session;
    }

    @Override
    public boolean isHeldExclusively() {
        return !holders().isEmpty();
    }

    DatabaseLockedException locked() {
        String holder = holders().stream()
                .findAny()
                .map(who -> "an exclusive group or a schema change of " + who)
                .orElse("another transaction");
        return new DatabaseLockedException("Cannot write to " + name + ": gave up waiting for " + holder
                + ". Commit or close that one sooner, or raise the lock time-out.");
    }

    private List<String> holders() {
        List<String> holders = new ArrayList<>();
        try (var session = new PostgresSession(this, true)) {
            session.read(new Sql().add(HOLDERS), row -> holders.add(row.getString(1)));
        }
        return holders;
    }

    @Override
    public int lookUpsPerPage() {
        return 4;
    }

    @Override
    public String remedyFor(FileFeature feature) {
        return switch (feature) {
            case COMPACTION -> "Autovacuum reuses its space, and VACUUM FULL rize_entries gives it back.";
            case ENCRYPTION ->
                "Encrypt the server's volume, connect with sslmode=verify-full, and change a user's password with ALTER ROLE.";
            case LISTENERS ->
                "Use PostgreSQL's LISTEN and NOTIFY, or have writers add to a stored queue in the same group.";
            case RELAXED_DURABILITY -> "Turn off synchronous_commit for its user or database.";
        };
    }

    @Override
    public void close() {
        links.close();
        List.copyOf(connected).forEach(PostgresSession::close);
    }

    Link connect(PostgresSession session, boolean writes) throws SQLException {
        boolean nested = writes && connected.stream().anyMatch(PostgresSession::writesOnThisThread);
        Link link = links.take(nested ? Links.Need.WRITE_WITHIN_WRITE : writes ? Links.Need.WRITE : Links.Need.READ);
        connected.add(session);
        return link;
    }

    /** A transaction that may hold locks ends now. */
    void release(PostgresSession session, Link link) {
        connected.remove(session);
        try {
            if (link.state == Link.State.OTHER) {
                link.rollBack();
            }
            links.giveBack(link);
        } catch (SQLException e) {
            link.close();
        }
    }

    void discard(PostgresSession session, Link lost) {
        connected.remove(session);
        lost.close();
        links.dropIdle();
    }
}
