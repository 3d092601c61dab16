package dev.rize.spring.transaction;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Moment;
import dev.rize.error.RizeException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Runs work on the context of the current transaction, or without one on a context of its own. Repositories stand on it, and
 * it is what a custom fragment injects. It is thread-safe, and turns Rize's errors into Spring's.
 *
 * <pre>{@code
 * long pages = rize.read(context -> context.set(Book.class).sum(Book_.pages));
 * }</pre>
 */
public final class RizeTemplate {
    final Database database;
    private final @Nullable BiConsumer<Object, Moment> beforeSave;

    /** Works on an open database, and leaves it open. */
    public RizeTemplate(Database database) {
        this(database, null);
    }

    /** Has every context call {@code beforeSave}, as {@link DbContext#beforeSave} does. */
    public RizeTemplate(Database database, @Nullable BiConsumer<Object, Moment> beforeSave) {
        this.database = database;
        this.beforeSave = beforeSave;
    }

    /** Flushes the transaction, so that queries see its edits, and runs the work. Without one, it reads one snapshot. */
    public <R extends @Nullable Object> R read(Function<? super DbContext, ? extends R> work) {
        return this.<R>run(Access.READ, work);
    }

    /** Runs work whose changes the transaction saves. Without one, they are committed before this returns. */
    public <R extends @Nullable Object> R write(Function<? super DbContext, ? extends R> work) {
        return this.<R>run(Access.WRITE, work);
    }

    /** Runs work that needs no flush, such as finding by key. Without a transaction, it can only read. */
    public <R extends @Nullable Object> R peek(Function<? super DbContext, ? extends R> work) {
        return this.<R>run(Access.PEEK, work);
    }

    private enum Access {
        PEEK,
        READ,
        WRITE
    }

    private <R extends @Nullable Object> R run(Access access, Function<? super DbContext, ? extends R> work) {
        Unit current = current();
        try {
            if (current == null) {
                return this.<R>runAlone(access == Access.WRITE, work);
            } else if (access == Access.READ) {
                current.flush();
            }
            return work.apply(access == Access.WRITE ? current.writable().context : current.context);
        } catch (RizeException e) {
            throw RizeExceptionTranslator.translate(e);
        }
    }

    private <R extends @Nullable Object> R runAlone(boolean writes, Function<? super DbContext, ? extends R> work) {
        Unit own = open(writes ? database.createTransactionGroup() : database.createReadOnlyGroup(), !writes, false);
        try {
            R result = work.apply(own.context);
            if (writes) {
                own.commit();
            }
            return result;
        } finally {
            own.close();
        }
    }

    /** Whether this thread is in a transaction on this database. */
    public boolean inTransaction() {
        return bound() != null;
    }

    /** The database as a store whose every call joins the transaction of the calling thread, if there is one. */
    public DataStore store() {
        return database.routedTo(() -> {
            Unit current = current();
            return current == null ? null : current.group;
        });
    }

    Unit open(TransactionGroup group, boolean readOnly, boolean exclusive) {
        var unit = new Unit(group, readOnly, exclusive);
        if (beforeSave != null) {
            unit.beforeSave(beforeSave);
        }
        return unit;
    }

    @Nullable
    Unit bound() {
        return (Unit) TransactionSynchronizationManager.getResource(database);
    }

    private @Nullable Unit current() {
        Unit unit = bound();
        return unit == null ? null : unit.inTime();
    }
}
