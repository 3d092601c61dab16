package dev.rize.cluster.ignite;

import dev.rize.cluster.remote.Keys;
import dev.rize.cluster.remote.Server;
import dev.rize.cluster.remote.ServerUrl;
import dev.rize.cluster.remote.Session;
import dev.rize.error.StorageException;
import dev.rize.spi.Backend;
import dev.rize.spi.SharedStorage.FileFeature;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.ignite.client.BasicAuthenticator;
import org.apache.ignite.client.IgniteClient;
import org.apache.ignite.client.SslConfiguration;

/** One table of an Ignite cluster. */
public final class IgniteServer implements Server {
    private static final Set<String> PARAMETERS =
            Set.of("user", "password", "ssl", "trustStore", "trustStorePassword", "keyStore", "keyStorePassword");
    private static final long RECONNECT_MILLIS = 2000;

    private final String name;
    private final IgniteClient client;
    private final Entries entries;
    private final Locks locks;
    private final Turns turns = new Turns();

    private IgniteServer(String name, IgniteClient client, Entries entries, Duration lockTimeout) {
        this.name = name;
        this.client = client;
        this.entries = entries;
        this.locks = new Locks(name, entries, lockTimeout);
    }

    public static Server of(ServerUrl url, Backend.Options options) {
        if (!url.path().matches("[A-Za-z]\\w{0,99}")) {
            throw new IllegalArgumentException(
                    "An Ignite URL ends with the name of the database, of up to 100 letters, digits and"
                            + " underscores, as in ignite://host:10800/shop.");
        }
        IgniteClient.Builder builder = builderOf(url, url.parametersWith(options));
        String table = "rize_" + url.path();
        IgniteClient client = null;
        try {
            client = builder.build();
            if (client.tables().table(table) == null) {
                if (options.readOnly()) {
                    throw new StorageException(url
                            + " holds no Rize database. Check the name, or open it without readOnly() to create one.");
                }
                Entries.install(client, table);
            }
            return new IgniteServer(url.toString(), client, new Entries(client, table), options.lockTimeout());
        } catch (RuntimeException e) {
            if (client != null) {
                client.close();
            }
            throw Failures.of(e, url.toString());
        }
    }

    private static IgniteClient.Builder builderOf(ServerUrl url, Map<String, String> parameters) {
        if (!PARAMETERS.containsAll(parameters.keySet())) {
            throw new IllegalArgumentException(
                    "This URL has an unknown parameter. Ignite's are " + new TreeSet<>(PARAMETERS) + ".");
        }
        IgniteClient.Builder builder = IgniteClient.builder()
                .addresses(url.hosts().toArray(String[]::new))
                .backgroundReconnectInterval(RECONNECT_MILLIS);
        if (parameters.containsKey("user")) {
            builder.authenticator(BasicAuthenticator.builder()
                    .username(parameters.get("user"))
                    .password(parameters.getOrDefault("password", ""))
                    .build());
        }
        if (!parameters.getOrDefault("ssl", "false").equals("false")) {
            builder.ssl(SslConfiguration.builder()
                    .enabled(true)
                    .trustStorePath(parameters.get("trustStore"))
                    .trustStorePassword(parameters.get("trustStorePassword"))
                    .keyStorePath(parameters.get("keyStore"))
                    .keyStorePassword(parameters.get("keyStorePassword"))
                    .build());
        }
        return builder;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public IgniteSession reader() {
        return new IgniteSession(this, null);
    }

    @Override
    public Session writer() {
        return reader();
    }

    @Override
    public Session exclusive() {
        return new IgniteSession(
                this,
                call(() -> locks.run(
                        attempt ->
                                attempt.await(entries.put(attempt.transaction(), List.of(Entries.lockOf(Keys.GATE)))),
                        attempt -> {})));
    }

    @Override
    public boolean isHeldExclusively() {
        return !call(() -> locks.wouldPass(probe -> probe.await(entries.get(probe.transaction(), List.of(Keys.GATE)))));
    }

    @Override
    public int lookUpsPerPage() {
        return 8;
    }

    @Override
    public String remedyFor(FileFeature feature) {
        return switch (feature) {
            case COMPACTION ->
                "Ignite reuses the space of old versions once they pass its low watermark, ignite.gc.lowWatermark.";
            case ENCRYPTION ->
                "Encrypt the nodes' volumes, connect with ssl=true, and manage users under ignite.security.";
            case LISTENERS -> "Have writers add to a stored queue in the same group, and poll that.";
            case RELAXED_DURABILITY -> "Turn off ignite.raft.fsync on its nodes.";
        };
    }

    @Override
    public void close() {
        client.close();
    }

    Entries entries() {
        return entries;
    }

    Locks locks() {
        return locks;
    }

    Turns turns() {
        return turns;
    }

    <R> R call(Supplier<R> request) {
        try {
            return request.get();
        } catch (RuntimeException e) {
            throw Failures.of(e, name);
        }
    }
}
