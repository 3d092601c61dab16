package dev.rize;

import dev.rize.plain.KnownTypes;
import dev.rize.series.store.SeriesCheck;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.SharedStorage.FileFeature;
import dev.rize.spi.Storage;
import dev.rize.storage.Engine;
import dev.rize.storage.Usage;
import dev.rize.storage.page.Secret;
import dev.rize.table.TableProblem;
import dev.rize.table.schema.Catalog;
import dev.rize.table.store.ExclusiveGroup;
import dev.rize.table.store.OptimisticGroup;
import dev.rize.table.store.Tables;
import dev.rize.table.store.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An open database. It is thread-safe: open it once, share it, and give each unit of work a context of its own.
 *
 * <pre>{@code
 * try (Database db = Rize.open(Path.of("shop.rize"))) {
 *     db.inTransaction(group -> {
 *         try (var shop = new ShopContext(group)) {
 *             shop.items.find(1).orElseThrow().setStock(9);
 *             shop.saveChanges();
 *         }
 *     });
 * }
 * }</pre>
 */
public final class Database extends DataStore implements AutoCloseable {
    private final Storage storage;
    private final Tables tables;

    private final Retries retries;
    private final long groupBytes;

    Database(Storage storage, Tables tables, long groupBytes, boolean refusesScans, KnownTypes types) {
        super(tables, refusesScans, types);
        this.storage = storage;
        this.tables = tables;
        this.groupBytes = groupBytes;
        this.retries = new Retries(tables.isShared());
    }

    /**
     * Starts a group that reads a snapshot and keeps its writes in memory. It holds no lock. Its commit throws {@link
     * dev.rize.error.ConflictException} if someone else has written one of its rows first.
     */
    public TransactionGroup createTransactionGroup() {
        return new TransactionGroup(new OptimisticGroup(tables, groupBytes, false), this);
    }

    /** Starts a group that reads one snapshot, holds no lock, and refuses to write. */
    public TransactionGroup createReadOnlyGroup() {
        return new TransactionGroup(new OptimisticGroup(tables, groupBytes, true), this);
    }

    /**
     * Starts a group that holds the write lock. It is serializable, never conflicts, and may be larger than memory.
     * Readers carry on; other writers wait, and time out with {@link dev.rize.error.DatabaseLockedException}.
     */
    public TransactionGroup createExclusiveGroup() {
        return new TransactionGroup(new ExclusiveGroup(tables), this);
    }

    /**
     * Runs the work in a new group and commits it. After a conflict the work runs again in another, up to 20 times in
     * all, so it should load what it changes and have no effect outside the group. Any other exception rolls back.
     */
    public void inTransaction(Consumer<? super TransactionGroup> work) {
        fromTransaction(group -> {
            work.accept(group);
            return group;
        });
    }

    /** Like {@link #inTransaction}, for work that has a result. */
    public <R extends @Nullable Object> R fromTransaction(Function<? super TransactionGroup, ? extends R> work) {
        return retries.call(this, work);
    }

    /**
     * A store for frameworks that tie transactions to threads. Each call on it, or on a collection, series or other handle from
     * it, goes to the group that {@code current} gives at that moment, or to the database if it gives null. A context stays with the
     * group of the moment when it was made.
     */
    public DataStore routedTo(Supplier<? extends @Nullable TransactionGroup> current) {
        return new RoutedDataStore(this, Objects.requireNonNull(current, "current"));
    }

    /**
     * Calls a listener with each commit from now on, in commit order and once it is durable. It runs on a thread of Rize's,
     * may read and write the database, and holds up no commit. What it throws is logged.
     *
     * @throws UnsupportedOperationException on a server, where it would miss the commits of other processes
     */
    public Listening addListener(Consumer<? super Commit> listener) {
        return publisher().listen(Objects.requireNonNull(listener, "listener"));
    }

    /** The commits as {@link #addListener} gives them, for subscribers that ask at their own pace. Closing the database completes them. */
    public Flow.Publisher<Commit> commits() {
        return publisher();
    }

    /** Reads the whole database and checks its pages, trees, free space, indexes, constraints and series. */
    public Verification verify() {
        List<TableProblem> problems = new ArrayList<>(tables.verify());
        problems.addAll(SeriesCheck.problems(tables, problems));
        return new Verification(Problem.of(problems));
    }

    /**
     * Writes a compact copy of the latest commit to a new file, encrypted as this one is. Writers go on meanwhile, and the
     * copy appears whole or not at all.
     *
     * @throws dev.rize.error.StorageException if the file exists
     */
    public void backup(Path file) {
        if (storage instanceof Engine engine) {
            NewFile.write(file, medium -> engine.createLike(medium, file.toString(), NewFile.OPTIONS), engine::copyTo);
        } else {
            backup(Rize.builder().file(file));
        }
    }

    /**
     * Like {@link #backup(Path)}, to the builder's file or server, and with the builder's encryption: none, or a new data key
     * under its password or key. The copy is read back and compared with its source.
     *
     * <pre>{@code
     * db.backup(Rize.builder().file(copy).password(password));
     * db.backup(Rize.builder().url("jdbc:postgresql://db.example.com/shop"));
     * }</pre>
     *
     * @throws dev.rize.error.StorageException if the file exists, or the server's database holds data
     */
    public void backup(Rize.Builder copy) {
        backup(copy, share -> {});
    }

    /** The same, and tells from time to time what share of the work is done, from 0 to 1. */
    public void backup(Rize.Builder copy, DoubleConsumer progress) {
        try (View view = tables.read()) {
            copy.receive(new Copy(view, Objects.requireNonNull(progress, "progress")));
        }
    }

    /**
     * Like {@link Rize.Builder#create}, for a new file that is encrypted as this one is. It holds only what the work stores.
     *
     * @throws dev.rize.error.StorageException if the file exists
     */
    public void createLike(Path file, Consumer<? super DataStore> work) {
        NewFile.write(
                file,
                medium -> storage instanceof Engine engine
                        ? engine.createLike(medium, file.toString(), NewFile.FILLED)
                        : Engine.open(medium, file.toString(), NewFile.FILLED),
                NewFile.filledBy(work, types()));
    }

    /**
     * Shrinks the file in place to near the size of its data. It is safe under a crash. Readers go on, though what an open
     * stream or group can reach is kept; writers wait as for an exclusive group.
     */
    public void compact() {
        engine("be compacted by Rize", FileFeature.COMPACTION).compact();
    }

    /** Replaces the password or key of an encrypted database, atomically and without rewriting its data. */
    public void changePassword(char[] password) {
        engine("have a password of its own", FileFeature.ENCRYPTION).changeSecret(Secret.password(password));
    }

    /** Like {@link #changePassword}, for a raw key of 32 random bytes. */
    public void changeKey(byte[] key) {
        engine("have a key of its own", FileFeature.ENCRYPTION).changeSecret(Secret.key(key));
    }

    /** Measures the file and its tables. It reads every page but those of large values. */
    public Statistics statistics() {
        try (View view = tables.read()) {
            return new Statistics(
                    usage(view.catalog()), view.catalog(), tables.longReads().oldest());
        }
    }

    /**
     * Releases the file or the connections, and rolls back any open group. Later use throws {@link
     * IllegalStateException}. Exiting without closing loses no synced commit.
     */
    @Override
    public void close() {
        tables.close();
    }

    @Override
    public String toString() {
        return storage.name();
    }

    private CommitPublisher publisher() {
        if (storage instanceof SharedStorage shared) {
            throw Server.refusal(shared, "tell of the commits of other processes", FileFeature.LISTENERS);
        }
        return new CommitPublisher(tables.feed());
    }

    private Engine engine(String action, FileFeature feature) {
        if (storage instanceof SharedStorage shared) {
            throw Server.refusal(shared, action, feature);
        }
        return (Engine) storage;
    }

    private Usage usage(Catalog catalog) {
        if (!(storage instanceof SharedStorage shared)) {
            return ((Engine) storage).usage();
        }
        Map<Integer, Long> bytes = catalog.spaces().stream().collect(Collectors.toMap(space -> space, shared::bytesOf));
        return new Usage(bytes.values().stream().mapToLong(Long::longValue).sum(), 0, bytes, 0, 0);
    }

    /** A listener's hold on the commits. */
    public interface Listening extends AutoCloseable {
        /** Starts no further call of the listener. */
        @Override
        void close();
    }
}
