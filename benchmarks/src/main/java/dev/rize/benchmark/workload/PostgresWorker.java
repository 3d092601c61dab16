package dev.rize.benchmark.workload;

import dev.rize.Rize;
import dev.rize.benchmark.hibernate.HibernateShop;
import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.rize.RizeShop;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import dev.rize.cluster.servers.Relay;
import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** One engine's turn on a PostgreSQL server, with a fifth of the data. The round trips are counted afterwards, through a relay. */
public final class PostgresWorker {
    private static final int COUNTED = Reads.OPERATIONS_PER_UNIT;

    private PostgresWorker() {}

    /** Takes a directory, the two parts of a scale, an engine, and the URL of an empty schema. */
    public static void main(String[] arguments) throws IOException, SQLException {
        Scale whole = Scale.parse(arguments[1], arguments[2]);
        // Both sides have more code to compile than in a file, and share the cores with the server.
        var scale = new Scale(whole.size() / 5, whole.time() * 3);
        Engine engine = Engine.valueOf(arguments[3]);
        String url = arguments[4];
        Dataset data = scale.data();
        try (Shop shop = open(engine, url, true)) {
            shop.load(data, 1, data.orders());
        }
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("VACUUM ANALYZE");
            statement.execute("CHECKPOINT");
        }
        try (Shop shop = open(engine, url, false)) {
            var reads = new Reads(shop, data, scale);
            reads.find(Metric.SERVER_FIND);
            reads.query(Metric.SERVER_QUERY);
            reads.navigate(Metric.SERVER_NAVIGATE);
            var writes = new Writes(shop, data, scale);
            writes.commit(Metric.SERVER_COMMIT, 1, 25_000);
            writes.verify(shop);
        }
        int port = URI.create(url.substring("jdbc:".length())).getPort();
        try (var relay = new Relay(port);
                Shop shop = open(engine, url.replace(":" + port + "/", ":" + relay.port() + "/"), false)) {
            countRoundTrips(relay, shop, data);
        }
    }

    private static Shop open(Engine engine, String url, boolean create) {
        return engine == Engine.RIZE ? new RizeShop(Rize.builder().url(url)) : HibernateShop.onPostgres(url, create);
    }

    private static void countRoundTrips(Relay relay, Shop shop, Dataset data) {
        int[] keys = IntStream.rangeClosed(1, COUNTED).toArray();
        String[] customers = IntStream.of(keys).mapToObj(data::customer).toArray(String[]::new);
        var next = new AtomicInteger(Integer.MAX_VALUE / 8);
        try (var reader = shop.reader()) {
            count(relay, Metric.TRIPS_FIND, () -> reader.find(keys, new Tally()));
            count(relay, Metric.TRIPS_QUERY, () -> reader.query(customers, new Tally()));
            count(relay, Metric.TRIPS_NAVIGATE, () -> reader.navigate(keys, new Tally()));
            count(
                    relay,
                    Metric.TRIPS_COMMIT,
                    () -> IntStream.of(keys).forEach(key -> shop.insert(data, next.incrementAndGet())));
        }
    }

    private static void count(Relay relay, Metric metric, Runnable operations) {
        operations.run();
        Output.figure(metric, (double) relay.roundTripsOf(operations) / COUNTED);
    }
}
