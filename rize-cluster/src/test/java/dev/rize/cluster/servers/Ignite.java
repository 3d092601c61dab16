package dev.rize.cluster.servers;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.ignite.client.IgniteClient;

/** Three Ignite nodes on loopback, each a child process that syncs its log. They end with this JVM. */
public final class Ignite {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final List<String> OPENED =
            List.of("lang", "lang.invoke", "lang.reflect", "io", "nio", "math", "util", "time").stream()
                    .map(name -> "--add-opens=java.base/java." + name + "=ALL-UNNAMED")
                    .toList();
    private static final Logger CLIENT_LOG = Logger.getLogger("org.apache.ignite");
    private static Ignite shared;

    private final Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "ignite")
            .toAbsolutePath();
    private final List<Integer> clientPorts = new ArrayList<>();
    private final Process[] nodes = new Process[NAMES.size()];
    private final AtomicInteger databases = new AtomicInteger();
    private final IgniteClient admin;

    private Ignite() throws IOException, InterruptedException {
        CLIENT_LOG.setLevel(Level.SEVERE);
        List<Integer> ports = freePorts(3 * NAMES.size());
        String peers = ports.subList(0, 3).stream()
                .map(port -> "\"127.0.0.1:" + port + "\"")
                .collect(Collectors.joining(", "));
        for (int i = 0; i < NAMES.size(); i++) {
            clientPorts.add(ports.get(3 + i));
            Files.writeString(
                    Files.createDirectory(folder.resolve(NAMES.get(i))).resolve("ignite.conf"),
                    """
                    ignite {
                      network { port = %d, listenAddresses = ["127.0.0.1"], nodeFinder.netClusterNodes = [%s] }
                      clientConnector { port = %d, listenAddresses = ["127.0.0.1"] }
                      rest.port = %d
                      raft.fsync = true
                      storage.profiles.default { engine = aipersist, sizeBytes = 268435456 }
                    }
                    """.formatted(ports.get(i), peers, ports.get(3 + i), ports.get(6 + i)));
            start(i, i == 0 ? NAMES : List.of());
        }
        for (int i = 0; i < NAMES.size(); i++) {
            awaitReady(i);
        }
        // A node reads how often to advance its replicas' time only as it starts, which is before the cluster has any
        // settings.
        IntStream.range(0, nodes.length).forEach(this::kill);
        for (int i = 0; i < nodes.length; i++) {
            start(i, List.of());
        }
        for (int i = 0; i < nodes.length; i++) {
            awaitReady(i);
        }
        admin = IgniteClient.builder().addresses(addresses().split(",", -1)).build();
        admin.sql().executeScript("CREATE ZONE rize (PARTITIONS 2, REPLICAS 3) STORAGE PROFILES ['default']");
        // Each partition costs an idle node some work, and the default zone has 25.
        admin.sql().executeScript("ALTER ZONE rize SET DEFAULT; DROP ZONE \"Default\"");
    }

    public static synchronized Ignite shared() {
        try {
            if (shared == null) {
                shared = new Ignite();
            }
            return shared;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Ignite did not start", e);
        }
    }

    /** The URL of a database that does not exist yet. */
    public String newUrl() {
        return "ignite://" + addresses() + "/d" + databases.incrementAndGet();
    }

    /** Removes all entries of a database, which takes far less time than making another. */
    public void empty(String url) {
        admin.sql().executeScript("DELETE FROM rize_" + url.substring(url.lastIndexOf('/') + 1));
    }

    /** Sends SIGKILL to a node. */
    public void kill(int node) {
        nodes[node].destroyForcibly().onExit().join();
    }

    public void restart(int node) throws IOException, InterruptedException {

        start(node, List.of());
        awaitReady(node);
    }

    private String addresses() {
        return clientPorts.stream().map(port -> "127.0.0.1:" + port).collect(Collectors.joining(","));
    }

    private void start(int node, List<String> founders) throws IOException {
        Path home = folder.resolve(NAMES.get(node));
        Files.deleteIfExists(home.resolve("ready"));
        List<String> command =
                new ArrayList<>(List.of(Processes.JAVA, "-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(OPENED);
        command.addAll(List.of(
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "--add-opens=java.base/jdk.internal.access=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Dio.netty.tryReflectionSetAccessible=true",
                "-Dmicronaut.server.host=127.0.0.1",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.rize.cluster.servers.IgniteNode",
                NAMES.get(node),
                home.toString()));
        command.addAll(founders);
        nodes[node] = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        home.resolve("node.log").toFile()))
                .start();
    }

    private void awaitReady(int node) throws IOException, InterruptedException {
        Path home = folder.resolve(NAMES.get(node));
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(6);
        while (!Files.exists(home.resolve("ready"))) {
            if (!nodes[node].isAlive() || System.nanoTime() > deadline) {
                throw new IOException("A node did not start. See " + home.resolve("node.log"));
            }
            Thread.sleep(200);
        }
    }

    private static List<Integer> freePorts(int count) throws IOException {
        List<ServerSocket> sockets = new ArrayList<>();
        while (sockets.size() < count) {
            sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        }
        for (ServerSocket socket : sockets) {
            socket.close();
        }
        return sockets.stream().map(ServerSocket::getLocalPort).toList();
    }
}
