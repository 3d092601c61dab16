package dev.rize.cluster.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.cluster.Backends;
import dev.rize.cluster.servers.Postgres;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.StorageException;
import dev.rize.error.WrongPasswordException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** URLs, credentials and data sources. */
class OpeningTest {
    private static final String PASSWORD = "hush&% hush";

    private final Postgres server = Postgres.shared();
    private final String url = server.newUrl();
    private final String schema = url.substring(url.lastIndexOf('=') + 1);

    @Test
    void credentialsComeInTheUrlOrApartAndAppearInNoMessage() throws IOException {
        Path rules = Path.of(server.execute("SHOW hba_file"));
        Files.writeString(rules, "host all clerk 127.0.0.1/32 scram-sha-256\n" + Files.readString(rules));
        server.execute(
                "CREATE ROLE clerk LOGIN PASSWORD '" + PASSWORD + "'; GRANT ALL ON SCHEMA " + schema + " TO clerk");
        server.execute("SELECT pg_reload_conf(), pg_sleep(0.2)");
        String inUrl = url.replace("user=postgres", "user=clerk&password=hush%26%25+hush");

        try (Database first = Rize.builder().url(inUrl).open();
                Database second = Rize.builder()
                        .url(url)
                        .credentials("clerk", PASSWORD.toCharArray())
                        .open()) {
            first.settings().set("a", 1);
            assertThat(second.settings().contains("a")).isTrue();
            assertThat(first.toString()).isEqualTo(url.replace("user=postgres&", ""));
        }
        assertThat(server.execute("SELECT tableowner FROM pg_tables WHERE schemaname = '" + schema + "'"))
                .isEqualTo("clerk");
        for (String wrong : List.of(inUrl + "&password=hushed", url.replace("user=postgres", "user=clerk"))) {
            assertThatThrownBy(() -> Rize.builder().url(wrong).open())
                    .isInstanceOf(WrongPasswordException.class)
                    .satisfies(OpeningTest::keepsSecrets);
        }
        assertThatThrownBy(() -> Rize.builder()
                        .url(inUrl.replace("/postgres?", "/missing?"))
                        .open())
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("missing")
                .satisfies(OpeningTest::keepsSecrets);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://clerk:hush@127.0.0.1/shop",
                "jdbc:postgresql://clerk:hush?@127.0.0.1/shop",
                "jdbc:postgresql://127.0.0.1?password=hush",
                "jdbc:postgresql://127.0.0.1/shop;password=hush",
                "jdbc:postgresql://127.0.0.1/shop?password=hush%",
                "postgres://clerk:hush@127.0.0.1/shop",
                "ignite://clerk:hush@127.0.0.1/shop",
                "ignite://127.0.0.1/shop?hush",
                "ignite://127.0.0.1/a-b?password=hush"
            })
    void aMalformedUrlIsRefusedWithoutBeingQuoted(String malformed) {
        assertThatThrownBy(() -> Rize.builder().url(malformed).open())
                .isInstanceOf(IllegalArgumentException.class)
                .satisfies(OpeningTest::keepsSecrets);
    }

    @Test
    void readOnlyCreatesAndChangesNothing() {
        assertThatThrownBy(() -> Rize.builder().url(url).readOnly().open())
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("holds no Rize database");
        try (Database writable = Rize.builder().url(url).open();
                Database readOnly = Rize.builder().url(url).readOnly().open()) {
            assertThat(new Bank(readOnly).accounts.count()).isZero();
            assertThat(writable.tables().names()).isEmpty();
            assertThatThrownBy(() -> Bank.claim(readOnly, "a", "b")).hasMessageContaining("read-only");
        }
    }

    @Test
    void aSchemaThatDoesNotExistIsNamed() {
        assertThatThrownBy(() -> Rize.builder().url(url + "x").open())
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("CREATE SCHEMA");
    }

    @Test
    void groupsThatHoldAllOfAPoolCanCommitAndLeaveItAsItWas() throws SQLException {
        try (var pool = new HikariDataSource()) {
            pool.setJdbcUrl(url);
            pool.setMaximumPoolSize(5);
            pool.setAutoCommit(false);
            pool.setConnectionTimeout(10_000);
            try (Database db = Rize.builder().backend(Backends.postgres(pool)).open()) {
                Bank.claim(db, "first", "nobody");
                var allOpen = new CyclicBarrier(3);
                Stream.of("a", "b", "c")
                        .map(name -> CompletableFuture.runAsync(
                                () -> claimAfter(allOpen, db, name), work -> new Thread(work).start()))
                        .toList()
                        .forEach(CompletableFuture::join);
                assertThat(new Bank(db).handles.count()).isEqualTo(4);
            }
            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
            try (Connection connection = pool.getConnection();
                    Statement statement = connection.createStatement();
                    ResultSet result = statement.executeQuery(
                            "SELECT current_setting('enable_seqscan') || current_setting('transaction_read_only')")) {
                assertThat(result.next() ? result.getString(1) : null).isEqualTo("onoff");
            }
        }
    }

    @Test
    void manyWritersShareThreeConnections() throws Exception {
        try (var pool = new HikariDataSource()) {
            pool.setJdbcUrl(url);
            pool.setMaximumPoolSize(3);
            pool.setConnectionTimeout(20_000);
            ExecutorService threads = Executors.newFixedThreadPool(6);
            try (Database db = Rize.builder().backend(Backends.postgres(pool)).open()) {
                Bank.claim(db, "first", "nobody");
                Queue<Integer> queue = db.collections().queue("q", Integer.class);
                List<Future<?>> work = IntStream.range(0, 120)
                        .<Future<?>>mapToObj(i -> threads.submit(() -> {
                            if (i % 2 == 0) {
                                queue.add(i);
                            } else {
                                db.inTransaction(group -> Bank.claim(group, "name" + i, "owner"));
                            }
                        }))
                        .toList();
                for (Future<?> each : work) {
                    each.get();
                }
                assertThat(queue).hasSize(60);
                assertThat(new Bank(db).handles.count()).isEqualTo(61);
            } finally {
                threads.shutdown();
            }
        }
    }

    @Test
    void writingGoesOnAfterTheServerHasLostItsLastCommits() {
        String forget = "DELETE FROM " + schema + ".rize_entries WHERE k > '\\xffffffff03'";
        try (Database db = Rize.builder().url(url).open()) {
            db.settings().set("a", 1);
            server.execute(forget);
            db.settings().set("a", 2);
            server.execute(forget);
            Bank.claim(db, "needs new tables", "nobody");
            assertThat(new Bank(db).handles.count()).isOne();
        }
    }

    @Test
    void anIdleDatabaseHoldsNoTransactionAndAClosedOneLeavesNoReceipt() throws InterruptedException {
        String open = "SELECT count(*) FROM pg_stat_activity WHERE application_name = 'idler' AND state <> 'idle'";
        try (Database db = Rize.builder().url(url + "&ApplicationName=idler").open()) {
            Bank.claim(db, "a", "b");
            assertThat(new Bank(db).handles.count()).isOne();
            for (int i = 0; i < 500 && !server.execute(open).equals("0"); i++) {
                Thread.sleep(20);
            }
            assertThat(server.execute(open)).isEqualTo("0");
        }
        assertThat(server.execute("SELECT count(*) FROM " + schema + ".rize_entries WHERE k > '\\xffffffff00'"))
                .isEqualTo("0");
    }

    @Test
    void aWriterThatTimesOutIsToldWhoHoldsTheLock() {
        try (Database importer =
                        Rize.builder().url(url + "&ApplicationName=importer").open();
                Database db = Rize.builder()
                        .url(url)
                        .lockTimeout(Duration.ofMillis(50))
                        .open()) {
            db.settings().set("a", 1);
            try (TransactionGroup group = importer.createExclusiveGroup()) {
                assertThatThrownBy(() -> db.settings().set("a", 2))
                        .isInstanceOf(DatabaseLockedException.class)
                        .hasMessageContaining("importer at 127.0.0.1");
                group.commit();
            }
        }
    }

    private static void claimAfter(CyclicBarrier allOpen, Database db, String name) {
        try (TransactionGroup group = db.createTransactionGroup()) {
            allOpen.await();
            Bank.claim(group, name, name);
            group.commit();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    private static void keepsSecrets(Throwable error) {
        var trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).doesNotContain("hush", "clerk");
    }
}
