package dev.rize;

import dev.rize.context.Session;
import dev.rize.mapping.Model;
import dev.rize.spi.Storage;
import dev.rize.table.store.ExclusiveGroup;
import dev.rize.table.store.OptimisticGroup;
import dev.rize.table.store.Tables;
import java.util.function.Consumer;
import java.util.function.Function;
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
    private final Model model = new Model();
    private final Retries retries = new Retries();
    private final long groupBytes;

    Database(Storage storage, long groupBytes) {
        this.storage = storage;
        this.tables = new Tables(storage);
        this.groupBytes = groupBytes;
    }

    /**
     * Starts a group that reads a snapshot and keeps its writes in memory. It holds no lock. Its commit throws {@link
     * dev.rize.error.ConflictException} if someone else has written one of its rows first.
     */
    public TransactionGroup createTransactionGroup() {
        return new TransactionGroup(new OptimisticGroup(tables, groupBytes), model);
    }

    /**
     * Starts a group that holds the write lock. It is serializable, never conflicts, and may be larger than memory.
     * Readers carry on; other writers wait, and time out with {@link dev.rize.error.DatabaseLockedException}.
     */
    public TransactionGroup createExclusiveGroup() {
        return new TransactionGroup(new ExclusiveGroup(tables), model);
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

    /** Reads the whole database and checks its pages, trees, free space, indexes and constraints. */
    public Verification verify() {
        return new Verification(tables.verify());
    }

    /** Releases the file, and rolls back any open group. Exiting without closing loses no commit. */
    @Override
    public void close() {
        storage.close();
    }

    @Override
    public String toString() {
        return storage.name();
    }

    @Override
    Session newSession() {
        return new Session(tables, model);
    }
}
