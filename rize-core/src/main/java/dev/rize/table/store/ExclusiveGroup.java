package dev.rize.table.store;

import dev.rize.query.shape.Member;
import dev.rize.spi.Draft;
import dev.rize.spi.Transaction;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A group that holds the write lock and writes straight to the storage, so it may be larger than memory. */
public final class ExclusiveGroup extends Group {
    private @Nullable Transaction transaction;
    private ChangeLog changes = new ChangeLog(true);

    public ExclusiveGroup(Tables tables) {
        super(tables);
        transaction = tables.storage().beginExclusive();
    }

    @Override
    public synchronized void define(List<TableSpec> specs) {
        atomically(() -> {
            drafts.define(draft(), specs);
            return specs;
        });
    }

    @Override
    public void tryDefine(List<TableSpec> specs) {
        if (!isClosed()) {
            define(specs);
        }
    }

    @Override
    public synchronized void create(Function<Catalog, TableSpec> spec, Batch rows) {
        atomically(() -> {
            drafts.define(draft(), List.of(spec.apply(drafts.catalogOf(draft()))));
            return apply(rows);
        });
    }

    @Override
    public boolean canAlter() {
        return true;
    }

    @Override
    public synchronized void alter(Alteration alteration) {
        var step = new ChangeLog(true);
        atomically(() -> {
            drafts.alter(draft(), alteration, step);
            return step;
        });
        changes.addAll(step);
    }

    @Override
    List<RowChange> apply(Batch batch) {
        ChangeLog step = tables.feed().newLogOrNames();
        List<RowChange> cascaded = drafts.apply(draft(), batch, step);
        changes.addAll(step);
        return cascaded;
    }

    @Override
    Draft draft() {
        if (transaction == null) {
            transaction = tables.storage().beginExclusive();
        }
        return transaction;
    }

    @Override
    Catalog catalogOfDraft() {
        return drafts.catalogOf(draft());
    }

    @Override
    boolean isActive() {
        return transaction != null;
    }

    @Override
    void commitDraft() {
        try {
            if (transaction != null) {
                tables.feed().commit(transaction, changes);
            }
        } finally {
            discardDraft();
        }
    }

    @Override
    void discardDraft() {
        Transaction ending = transaction;
        transaction = null;
        changes = new ChangeLog(true);
        if (ending != null) {
            ending.close();
        }
    }

    /** Keeps none, as the objects of all the contexts of an import may not fit in memory. */
    @Override
    public void retain(Member member) {}
}
