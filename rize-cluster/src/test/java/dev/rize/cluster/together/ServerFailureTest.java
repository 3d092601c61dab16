package dev.rize.cluster.together;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cluster.servers.Ignite;
import dev.rize.cluster.servers.Postgres;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing acknowledged is lost, and the same open database goes on. */
class ServerFailureTest {
    @Test
    void postgresIsKilledAndRestartedUnderLoad(@TempDir Path folder) throws Exception {
        try (Postgres server = Postgres.durable(folder);
                Database db = Rize.builder().url(server.newUrl()).open()) {
            var load = new Load(db);
            load.awaitProgress(60);
            server.crashAndRestart();
            load.awaitProgress(60);
            load.stopAndCheck();
        }
    }

    @Test
    @Tag("ignite")
    void oneIgniteNodeOfThreeIsKilledUnderLoad() throws Exception {
        Ignite cluster = Ignite.shared();
        try (Database db = Rize.builder().url(cluster.newUrl()).open()) {
            var load = new Load(db);
            load.awaitProgress(20);
            cluster.kill(1);
            try {
                load.awaitProgress(20);
                load.stopAndCheck();
            } finally {
                cluster.restart(1);
            }
        }
    }
}
