package dev.rize;

import dev.rize.context.Session;
import dev.rize.io.ChannelMedium;
import dev.rize.io.DiskMedium;
import dev.rize.io.MemoryMedium;
import dev.rize.mapping.EntityScan;
import dev.rize.plain.KnownTypes;
import dev.rize.spi.Backend;
import dev.rize.spi.Storage;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import dev.rize.storage.page.Secret;
import dev.rize.table.store.Tables;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Opens databases. Any thread may call it.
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
     * @throws dev.rize.error.WrongPasswordException if it is encrypted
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
        private final List<Class<?>> named = new ArrayList<>();
        private @Nullable Path file;
        private @Nullable SeekableByteChannel channel;
        private @Nullable Backend backend;
        private @Nullable String user;
        private @Nullable String userPassword;
        private final Migrations migrations = new Migrations();
        private KnownTypes types = KnownTypes.NONE;
        private boolean placed;
        private boolean refusesScans;
        private @Nullable Secret secret;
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

        /**
         * Keeps the database on a server, where any number of processes may open it. It needs {@code rize-cluster} and the
         * server's driver.
         *
         * @param url {@code jdbc:postgresql://host/database} or {@code ignite://host:port,host:port/name}
         */
        public Builder url(String url) {
            return backend(Server.at(Objects.requireNonNull(url, "url")));
        }

        /** Like {@link #url}, for a back end that was made in another way, such as from a {@code DataSource}. */
        public Builder backend(Backend server) {
            place(null, null);
            backend = Objects.requireNonNull(server, "server");
            return this;
        }

        /** Logs in to the server as this user, in place of any that the URL names. The caller may wipe the array afterwards. */
        public Builder credentials(String name, char[] password) {
            user = Objects.requireNonNull(name, "name");
            userPassword = new String(password);
            return this;
        }

        /** Encrypts a new database under a password, or opens one that is. The caller may wipe the array afterwards. */
        public Builder password(char[] password) {
            secret = Secret.password(password);
            return this;
        }

        /** Like {@link #password}, for a raw key of 32 random bytes, which needs no slow derivation. */
        public Builder key(byte[] key) {
            secret = Secret.key(key);
            return this;
        }

        /** Never creates or changes the file, which may lie on read-only media. Other processes may read it at the same time. */
        public Builder readOnly() {
            options = options.asReadOnly();
            return this;
        }

        /**
         * Relaxes durability: a commit returns before it is synced, and a timer syncs at this interval. A crash, or an exit
         * without {@code close}, may lose the last commits, but leaves each one whole or absent.
         */
        public Builder syncEvery(Duration interval) {
            require(!interval.isNegative() && !interval.isZero(), "syncEvery takes a duration above zero");
            options = options.withSyncInterval(interval);
            return this;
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

        /** Has every query throw in place of reading all of a table, unless it calls {@code allowScans()}. */
        public Builder refuseScans() {
            refusesScans = true;
            return this;
        }

        /**
         * Finds the entities, their subclasses and the migrations in a package and below it, and creates or checks all the
         * tables on opening. Without it, that happens when a context first names them, as it does for a record, which may be
         * only the row of a series.
         */
        public Builder scan(String packageName) {
            packages.add(Objects.requireNonNull(packageName, "packageName"));
            return this;
        }

        /** Names one entity class, with the effect that {@link #scan} has on those it finds. */
        public Builder entity(Class<?> type) {
            named.add(Objects.requireNonNull(type, "type"));
            return this;
        }

        /**
         * Names a class or an enum, so that a document, setting or collection can hold it where {@code Object}, an interface or a
         * superclass is declared. The name is what the file holds. The subclasses of a sealed type need none.
         */
        public Builder register(String name, Class<?> type) {
            types = types.with(Objects.requireNonNull(name, "name"), type);
            return this;
        }

        /** Runs a migration on opening, unless the file has had it. */
        public Builder migration(Migration migration) {
            migrations.add(migration);
            return this;
        }

        /** Runs some work on opening as the {@link Migration} with this number. */
        public Builder migration(int number, Consumer<? super DataStore> work) {
            migrations.add(number, work);
            return this;
        }

        /** Opens the database, and throws as {@link Rize#open} does. */
        public Database open() {
            if (!placed) {
                throw new IllegalStateException(
                        "Say where the database lives: call file, url, channel or inMemory before open.");
            }
            List<Class<?>> entities = new ArrayList<>(named);
            var steps = new Migrations(migrations);
            for (String name : packages) {
                EntityScan<Migration> found = EntityScan.of(name, Migration.class);
                entities.addAll(found.entities());
                found.others().forEach(steps::addFound);
            }
            Storage storage = openStorage();
            var tables = new Tables(storage);
            var database = new Database(
                    storage, tables, (long) (Runtime.getRuntime().maxMemory() * groupHeapShare), refusesScans, types);
            try {
                steps.runOn(database, tables, options.readOnly());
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

        /**
         * Copies all that is readable in this builder's damaged file to a new one, encrypted as it is, and builds the indexes
         * again. The damaged file is never written to.
         *
         * @return what was lost
         * @throws dev.rize.error.CorruptionException if the file is empty or foreign, or both copies of its header are damaged
         */
        public List<Problem> salvageTo(Path target) {
            return Salvage.copy(requireFile("salvageTo"), secret, target);
        }

        /**
         * Writes a new database to this builder's file, encrypted if it has a password or key, that holds what some work stores in
         * it. The file appears whole or not at all, may be larger than memory, and is closed when this returns.
         *
         * @throws dev.rize.error.StorageException if the file exists
         */
        public void create(Consumer<? super DataStore> work) {
            Path target = requireFile("create");
            NewFile.write(
                    target,
                    medium -> Engine.open(medium, target.toString(), NewFile.FILLED, secret),
                    NewFile.filledBy(work, types));
        }

        /** Copies a snapshot to a new file, or to the database on a server. */
        void receive(Copy copy) {
            if (backend != null) {
                try (Storage storage = openStorage()) {
                    copy.to(storage);
                }
                return;
            }
            Path target = requireFile("backup");
            NewFile.write(target, medium -> Engine.open(medium, target.toString(), NewFile.OPTIONS, secret), copy::to);
        }

        private Path requireFile(String step) {
            if (file == null) {
                throw new IllegalArgumentException(step + " needs a builder with a file. Call file(path) on it.");
            }
            return file;
        }

        private Storage openStorage() {
            if (backend != null) {
                return Server.open(backend, user, userPassword, options, secret != null);
            }
            require(user == null, "credentials are for a server. Encrypt a file with password or key");
            if (file != null) {
                return Engine.open(
                        options.readOnly() ? DiskMedium.openReadOnly(file) : DiskMedium.open(file),
                        file.toString(),
                        options,
                        secret);
            }
            return channel != null
                    ? Engine.open(new ChannelMedium(channel), "the database in the channel", options, secret)
                    : Engine.open(new MemoryMedium(), "the in-memory database", options, secret);
        }

        private Builder place(@Nullable Path path, @Nullable SeekableByteChannel bytes) {
            file = path;
            channel = bytes;
            backend = null;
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
