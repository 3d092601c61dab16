package dev.rize.table.store;

import dev.rize.error.RizeException;
import dev.rize.spi.Draft;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Catalog;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes that commit together. After a commit or a rollback, the next use starts a new transaction. Once closed, a
 * group reads the latest commit, so that navigations of what it loaded still work, and refuses writes.
 */
public abstract sealed class Group implements Store permits OptimisticGroup, ExclusiveGroup {
    final Tables tables;
    final Drafts drafts;
    private final List<WeakReference<Member>> members = new ArrayList<>();
    final List<Member> retained = new ArrayList<>();
    private int membersAfterSweep;
    private boolean written;
    private boolean closed;

    /** Something that remembers what it read from the group or wrote to it. */
    public interface Member {
        /** Hears how a transaction ended, and answers whether it wants to hear of the next. */
        boolean transactionEnded(boolean committed);
    }

    Group(Tables tables) {
        this.tables = tables;
        this.drafts = tables.drafts();
    }

    /** The open transaction, started if there is none. */
    abstract Draft draft();

    /** Whether a transaction is open. */
    abstract boolean isActive();

    /** Commits the open transaction. If that throws, {@link #isActive} says whether it can be tried again. */
    abstract void commitDraft();

    /** Ends the open transaction, if there is one. */
    abstract void discardDraft();

    /** Members are held weakly, so that a group can serve one context after another and keep none. */
    public final synchronized void join(Member member) {
        if (members.size() > 2 * membersAfterSweep + 16) {
            members.removeIf(held -> held.get() == null);
            membersAfterSweep = members.size();
        }
        members.add(new WeakReference<>(member));
    }

    /** Asks that a member with something to undo hears how the open transaction ends, even if nobody else holds it. */
    public abstract void retain(Member member);

    @Override
    public final synchronized View read() {
        if (closed) {
            return tables.read();
        }
        Catalog catalog = catalog();
        return new View(draft().snapshot(), catalog);
    }

    @Override
    public final synchronized Catalog catalog() {
        return closed ? tables.catalog() : catalogOfDraft();
    }

    /** The catalog of the open transaction, started if there is none. */
    abstract Catalog catalogOfDraft();

    @Override
    public final synchronized List<RowChange> write(Batch batch) {
        return atomically(() -> apply(batch));
    }

    /** Applies a batch to the open transaction. */
    abstract List<RowChange> apply(Batch batch);

    @Override
    public final LongReads longReads() {
        return tables.longReads();
    }

    public final synchronized void commit() {
        checkOpen();
        if (!isActive()) {
            return;
        }
        try {
            commitDraft();
        } catch (RuntimeException | Error e) {
            if (!isActive()) {
                tell(false);
            }
            throw e;
        }
        tell(true);
    }

    public final synchronized void rollback() {
        discardDraft();
        if (!closed) {
            tell(false);
        }
    }

    public final synchronized void close() {
        if (hasWrites()) {
            rollback();
        }
        discardDraft();
        closed = true;
        members.clear();
    }

    final synchronized boolean isClosed() {
        return closed;
    }

    /** Runs a step that, if it throws, leaves the transaction as it was. */
    final <R> R atomically(Supplier<R> step) {
        checkOpen();
        Draft draft = draft();
        draft.savepoint();
        try {
            R result = step.get();
            written = true;
            return result;
        } catch (RuntimeException | Error e) {
            draft.rollbackToSavepoint();
            throw e;
        }
    }

    /** Whether the open transaction has changed anything. */
    final boolean hasWrites() {
        return written;
    }

    private void tell(boolean committed) {
        written = false;
        members.removeIf(held -> {
            Member member = held.get();
            return member == null || !member.transactionEnded(committed);
        });
        retained.clear();
    }

    final void checkOpen() {
        if (closed) {
            throw new RizeException("This transaction group is closed. Create a new one, and a context on it.");
        }
    }
}
