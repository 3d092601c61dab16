package dev.rize;

import dev.rize.context.Session;
import dev.rize.io.ChannelMedium;
import dev.rize.io.DiskMedium;
import dev.rize.io.MemoryMedium;
import dev.rize.mapping.EntityScan;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens databases.
 *
 * <pre>{@code
 * Database db = Rize.open(Path.of("shop.rize"));
 * Database tuned = Rize.builder().file(path).cacheSize(64 << 20).scan("com.shop").open();
 * }</pre>
 */
public final class Rize {
    private Rize() {}

    /**
     * Opens a file, and creates it if it is missing or empty.
     *
     * @throws dev.rize.error.DatabaseLockedException if it is open already, here or in another process
     * @throws dev.rize.error.CorruptionException if it is damaged or not a Rize database
     * @throws dev.rize.error.UnsupportedFormatException if a newer Rize wrote it
     */
    public static Database open(Path file) {
        return builder().file(file).open();
    }

    /** A new database on the heap, which is gone once it is closed. */
    public static Database inMemory() {
        return builder().inMemory().open();
    }

    /** Starts the settings of a database. */
    public static Builder builder() {
        return new Builder();
    }

    /** Where a database lives, and how it runs. Not thread-safe. */
    public static final class Builder {
        private final List<String> packages = new ArrayList<>();
        private @Nullable Path file;
        private @Nullable SeekableByteChannel channel;
        private boolean placed;
        private EngineOptions options = EngineOptions.defaults();
        private double groupHeapShare = 0.25;

        private Builder() {}

        /** Keeps the database in this file. */
        public Builder file(Path path) {
            return place(Objects.requireNonNull(path, "path"), null);
        }

        /** Keeps the database on the heap. */
        public Builder inMemory() {
            return place(null, null);
        }

        /**
         * Keeps the database in a channel that can be read and written, and closes the channel with it. Commits are
         * forced to disk if it is a {@code FileChannel}; otherwise they are as durable as a write to the channel. Rize
         * takes no lock on it, and an interrupt during I/O may close it.
         */
        public Builder channel(SeekableByteChannel bytes) {
            return place(null, Objects.requireNonNull(bytes, "channel"));
        }

        /** Bounds the heap that cached pages take. By default, a quarter of the largest heap. */
        public Builder cacheSize(long bytes) {
            require(bytes > 0, "cacheSize takes a positive number of bytes");
            options = options.withCacheBytes(bytes);
            return this;
        }

        /** How long a writer waits for an exclusive group. By default, 30 seconds. */
        public Builder lockTimeout(Duration timeout) {
            require(!timeout.isNegative(), "lockTimeout takes a duration of zero or more");
            options = options.withLockTimeout(timeout);
            return this;
        }

        /** The share of the largest heap that the writes of one ordinary group may take. By default, 0.25. */
        public Builder groupHeapShare(double share) {
            require(share > 0 && share <= 1, "groupHeapShare takes a number above 0 and up to 1");
            groupHeapShare = share;
            return this;
        }

        /**
         * Finds the entities in a package and below it, and creates or checks all their tables on opening. Without it,
         * that happens when a context first names them.
         */
        public Builder scan(String packageName) {
            packages.add(Objects.requireNonNull(packageName, "packageName"));
            return this;
        }

        /** Opens the database, and throws as {@link Rize#open} does. */
        public Database open() {
            if (!placed) {
                throw new IllegalStateException(
                        "Say where the database lives: call file, channel or inMemory before open.");
            }
            List<Class<?>> entities = new ArrayList<>();
            for (String name : packages) {
                entities.addAll(EntityScan.entitiesIn(name));
            }
            var database =
                    new Database(openEngine(), (long) (Runtime.getRuntime().maxMemory() * groupHeapShare));
            try {
                Session session = database.newSession();
                for (Class<?> entity : entities) {
                    session.register(entity);
                }
                session.prepare();
                return database;
            } catch (RuntimeException | Error e) {
                database.close();
                throw e;
            }
        }

        private Engine openEngine() {
            if (file != null) {
                return Engine.open(DiskMedium.open(file), file.toString(), options);
            }
            return channel != null
                    ? Engine.open(new ChannelMedium(channel), "the database in the channel", options)
                    : Engine.open(new MemoryMedium(), "the in-memory database", options);
        }

        private Builder place(@Nullable Path path, @Nullable SeekableByteChannel bytes) {
            file = path;
            channel = bytes;
            placed = true;
            return this;
        }

        private static void require(boolean condition, String message) {
            if (!condition) {
                throw new IllegalArgumentException(message + ".");
            }
        }
    }
}
