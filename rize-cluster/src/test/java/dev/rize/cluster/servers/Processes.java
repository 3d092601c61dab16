package dev.rize.cluster.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Child processes that run a class of these tests. Closing kills them. */
public final class Processes implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path folder;
    private final List<Process> children = new ArrayList<>();

    public Processes(Path folder) {
        this.folder = folder;
    }

    public void start(Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        children.add(new ProcessBuilder(command)
                .redirectOutput(folder.resolve(children.size() + ".out").toFile())
                .redirectError(folder.resolve(children.size() + ".err").toFile())
                .start());
    }

    /** Waits for each to exit with status 0, and returns the lines that they printed. */
    public List<String> succeed() throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            assertThat(children.get(i).waitFor(10, TimeUnit.MINUTES))
                    .as("child %d ends", i)
                    .isTrue();
            assertThat(children.get(i).exitValue())
                    .as(Files.readString(folder.resolve(i + ".err")))
                    .isZero();
            lines.addAll(Files.readAllLines(folder.resolve(i + ".out")));
        }
        return lines;
    }

    @Override
    public void close() {
        children.forEach(child -> child.destroyForcibly().onExit().join());
    }
}
