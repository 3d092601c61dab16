package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A tool of a JDK, running in a folder with no flag but those given. Closing it kills it. */
public final class Child implements AutoCloseable {
    public static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    private static final long PATIENCE_MINUTES = 5;

    private final Process process;
    private final Path out;
    private final Path err;

    public Child(Path jdk, Path folder, String tool, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(jdk.resolve("bin").resolve(tool).toString());
        command.addAll(arguments);
        out = Files.createTempFile(folder, tool, ".out");
        err = Files.createTempFile(folder, tool, ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
    }

    /** The JDK that {@code RIZE_NEWEST_JDK} names. Without one, the test is skipped. */
    public static Path newestJdk() {
        String home = System.getenv("RIZE_NEWEST_JDK");
        assumeTrue(home != null, "RIZE_NEWEST_JDK does not name a JDK, 25 or later");
        return Path.of(home);
    }

    /** Starts a class of these tests. */
    public static Child java(Path jdk, Path folder, Class<?> main, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("-classpath", System.getProperty("java.class.path"), main.getName()));
        return new Child(jdk, folder, "java", arguments);
    }

    /** Waits for an exit with status 0 and nothing on standard error, and returns the output. */
    public List<String> succeed() throws IOException, InterruptedException {
        int status = exitStatus();
        assertThat(errors()).isEmpty();
        assertThat(status).as("exit status after %s", lines()).isZero();
        return lines();
    }

    int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                .as("the child ends")
                .isTrue();
        return process.exitValue();
    }

    public void awaitOutput() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (lines().isEmpty() && process.isAlive() && System.nanoTime() < deadline) {
            Thread.sleep(5);
        }
        assertThat(lines())
                .as("the output of a child with the errors: %s", errors())
                .isNotEmpty();
    }

    /** The complete lines that it has printed. */
    List<String> lines() throws IOException {
        String text = Files.readString(out);
        return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    }

    String errors() throws IOException {
        return Files.readString(err);
    }

    /** Sends SIGKILL, and waits until the process is gone. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
