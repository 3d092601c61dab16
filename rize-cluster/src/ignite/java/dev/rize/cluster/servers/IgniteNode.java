package dev.rize.cluster.servers;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.ignite.IgniteServer;
import org.apache.ignite.InitParameters;

/** The main class of one node. It creates the file {@code ready} once the cluster is up, and ends with its standard input. */
public final class IgniteNode {
    private IgniteNode() {}

    public static void main(String[] arguments) throws IOException {
        var watch = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                Runtime.getRuntime().halt(0);
            }
        });
        watch.start();
        Path folder = Path.of(arguments[1]);
        IgniteServer node = IgniteServer.start(arguments[0], folder.resolve("ignite.conf"), folder);
        if (arguments.length > 2) {
            initialize(node, List.of(arguments).subList(2, arguments.length));
        }
        node.waitForInitAsync().join();
        Files.createFile(folder.resolve("ready"));
    }

    /** Fails until the other nodes have joined. */
    private static void initialize(IgniteServer node, List<String> names) {
        for (int attempt = 0; ; attempt++) {
            try {
                node.initCluster(InitParameters.builder()
                        .clusterName("rize")
                        .metaStorageNodeNames(names)
                        .clusterConfiguration("""
                                ignite {
                                  system.idleSafeTimeSyncIntervalMillis = 20
                                  replication.idleSafeTimePropagationDurationMillis = 20
                                  schemaSync { maxClockSkewMillis = 10, delayDurationMillis = 200 }
                                }
                                """)
                        .build());
                return;
            } catch (RuntimeException e) {
                if (attempt == 120) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }
}
