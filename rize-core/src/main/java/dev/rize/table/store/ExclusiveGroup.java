package dev.rize.table.store;

import dev.rize.spi.Draft;
import dev.rize.spi.Transaction;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group that holds the write lock and writes straight to the storage, so it may be larger than memory. */
public final class ExclusiveGroup extends Group {
    private @Nullable Transaction transaction;

    public ExclusiveGroup(Tables tables) {
        super(tables);
        transaction = tables.storage().beginExclusive();
    }

    @Override
    public synchronized void define(List<TableSpec> specs) {
        atomically(() -> {
            tables.define(draft(), specs);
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
    Draft draft() {
        if (transaction == null) {
            transaction = tables.storage().beginExclusive();
        }
        return transaction;
    }

    @Override
    boolean isActive() {
        return transaction != null;
    }

    @Override
    void commitDraft() {
        try {
            if (transaction != null) {
                transaction.commit();
            }
        } finally {
            discardDraft();
        }
    }

    @Override
    void discardDraft() {
        Transaction ending = transaction;
        transaction = null;
        if (ending != null) {
            ending.close();
        }
    }

    /** Keeps none, as the objects of all the contexts of an import may not fit in memory. */
    @Override
    public void retain(Member member) {}
}
