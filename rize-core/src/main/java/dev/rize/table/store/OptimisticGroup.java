package dev.rize.table.store;

import dev.rize.error.ConflictException;
import dev.rize.error.RizeException;
import dev.rize.error.SchemaException;
import dev.rize.query.shape.Member;
import dev.rize.spi.Transaction;
import dev.rize.table.Claim;
import dev.rize.table.RowChange;
import dev.rize.table.SchemaChange;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A group that is a snapshot plus private writes. It takes the write lock only to commit. */
public final class OptimisticGroup extends Group {
    private final long maxBytes;
    private final boolean readOnly;
    private @Nullable Overlay overlay;
    private Catalog catalog = Catalog.EMPTY;
    private LongReads.@Nullable Read read;

    /** Starts a group whose private writes may take up to {@code maxBytes} of the heap. */
    public OptimisticGroup(Tables tables, long maxBytes, boolean readOnly) {
        super(tables);
        this.readOnly = readOnly;
        this.maxBytes = maxBytes;
        draft();
    }

    /** The tables are committed on their own first, so that the group's rows use layouts that everyone agrees on. */
    @Override
    public synchronized void define(List<TableSpec> specs) {
        checkWritable();
        tables.define(specs);
        adoptLatestCatalog();
    }

    /** The table is committed on its own, and the rows with the group. */
    @Override
    public synchronized void create(Function<Catalog, TableSpec> spec, Batch rows) {
        checkWritable();
        tables.create(spec, writer -> {});
        adoptLatestCatalog();
        write(rows);
    }

    private void adoptLatestCatalog() {
        Catalog own = catalogOfDraft();
        Catalog latest = tables.read(View::catalog);
        catalog = atomically(() -> {
            if (own.stamp() != latest.stamp()) {
                for (Table table : own.tables()) {
                    checkStillThere(table, latest);
                }
                SchemaChange.apply(draft(), own, latest);
            }
            return latest;
        });
    }

    @Override
    Catalog catalogOfDraft() {
        draft();
        return catalog;
    }

    @Override
    public void tryDefine(List<TableSpec> specs) {
        tables.tryDefine(specs);
    }

    @Override
    public boolean canAlter() {
        return false;
    }

    @Override
    public void alter(Alteration alteration) {
        throw new SchemaException(
                "An ordinary transaction group cannot rename, rewrite or drop, as others go on writing beside it. Use the database itself, createExclusiveGroup() or a migration.");
    }

    @Override
    List<RowChange> apply(Batch batch) {
        checkWritable();
        return drafts.apply(draft(), catalogOfDraft(), Claim.CHECKED, batch, null);
    }

    private void checkWritable() {
        checkOpen();
        if (readOnly) {
            throw new RizeException("This transaction is read-only. Write in one that is not.");
        }
    }

    @Override
    Overlay draft() {
        if (overlay == null) {
            View start = tables.read();
            catalog = start.catalog();
            overlay = new Overlay(start.spaces(), maxBytes);
            read = tables.longReads().start("a transaction group");
        }
        return overlay;
    }

    @Override
    boolean isActive() {
        return overlay != null;
    }

    @Override
    void commitDraft() {
        Overlay changed = draft();
        if (hasWrites() && tables.isShared()) {
            tables.write(Batch.of(OnConflict.REPEAT, writer -> replay(changed, catalog, writer)));
        } else if (hasWrites()) {
            try (Transaction transaction = tables.storage().begin()) {
                ChangeLog changes = tables.feed().newLog();
                if (changes == null && transaction.version() == changed.base.version()) {
                    changed.copyTo(transaction); // checked already, against this very state
                } else {
                    drafts.apply(transaction, writer -> replay(changed, catalog, writer), changes);
                }
                tables.feed().commit(transaction, changes);
            }
        }
        discardDraft();
    }

    private static void replay(Overlay changed, Catalog own, TableWriter writer) {
        for (Table written : writer.isRemote() ? own.tables() : List.<Table>of()) {
            changed.writes.forEach(written.space(), (key, after) -> {
                changed.base.prefetch(written.space(), List.of(key));
                writer.prefetch(written, key);
            });
        }
        for (Table written : own.tables()) {
            changed.writes.forEach(written.space(), (key, after) -> {
                byte[] before = changed.base.get(written.space(), key);
                Table table = checkStillThere(written, writer.catalog());
                if (!Arrays.equals(before, after)) {
                    writer.replay(table, key, before, after);
                } else if (after == null && table.numericKey() != Table.NONE) {
                    writer.retireKey(table, key);
                }
            });
        }
    }

    private static Table checkStillThere(Table table, Catalog latest) {
        Table now = latest.withId(table.id());
        if (now == null) {
            throw new ConflictException("Someone dropped or restructured " + table.name()
                    + " after this group began. Roll back and repeat the work, or use inTransaction, which retries.");
        }
        return now;
    }

    @Override
    void discardDraft() {
        if (overlay != null && read != null) {
            read.end();
            overlay.close();
            overlay = null;
        }
    }

    @Override
    public synchronized void retain(Member member) {
        retained.add(member);
    }
}
