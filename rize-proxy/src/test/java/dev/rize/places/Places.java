package dev.rize.places;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * Where the behaviour tests keep their databases: in files and in memory, or on a server when {@code rize-cluster} runs them. A test
 * that needs a file has the tag {@link #FILE}.
 */
public final class Places {
    /** For a test of what only a file has, such as its size, its password or its listeners. */
    public static final String FILE = "file";

    /** For a test of very many small requests, which on a server runs only in a profile. */
    public static final String MANY_REQUESTS = "many-requests";

    /** Gives the URL of the database that stands in for a name. */
    private static final UnaryOperator<String> URLS = urls(System.getProperty("rize.test.urls"));

    private Places() {}

    public static boolean isOnServer() {
        return URLS != null;
    }

    /** A new database that is not opened again. */
    public static Database scratch() {
        return isOnServer() ? open(Path.of(UUID.randomUUID().toString())) : Rize.inMemory();
    }

    /** Settings under which a file does not sync each commit. */
    public static Rize.Builder quick() {
        return isOnServer() ? Rize.builder() : Rize.builder().syncEvery(Duration.ofSeconds(1));
    }

    public static Database open(Path file) {
        return open(Rize.builder(), file);
    }

    public static Database open(Rize.Builder builder, Path file) {
        return (isOnServer() ? builder.url(URLS.apply(file.toString())) : builder.file(file)).open();
    }

    /** Closes a database, and fails if it is not sound. */
    public static void verifyAndClose(Database db) {
        try (db) {
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    @SuppressWarnings("unchecked")
    private static UnaryOperator<String> urls(String className) {
        try {
            return className == null
                    ? null
                    : (UnaryOperator<String>) Class.forName(className)
                            .asSubclass(UnaryOperator.class)
                            .getConstructor()
                            .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("rize.test.urls names no usable class", e);
        }
    }
}
