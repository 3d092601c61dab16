package dev.rize.spring.transaction;

import dev.rize.DbContext;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Moment;
import java.util.function.BiConsumer;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.transaction.support.ResourceHolderSupport;

/** One transaction: its group, and the context that tracks what it loads. */
final class Unit extends ResourceHolderSupport {
    final TransactionGroup group;
    final DbContext context;
    final boolean readOnly;
    final boolean exclusive;
    private boolean auditing;
    private boolean written;

    Unit(TransactionGroup group, boolean readOnly, boolean exclusive) {
        this.group = group;
        this.context = new DbContext(group);
        this.readOnly = readOnly;
        this.exclusive = exclusive;
    }

    /** The hook runs inside a save, so its queries must not start another. */
    void beforeSave(BiConsumer<Object, Moment> hook) {
        context.beforeSave((entity, moment) -> {
            auditing = true;
            try {
                hook.accept(entity, moment);
            } finally {
                auditing = false;
            }
        });
    }

    /** Also stores what the callbacks that run after a save write through repositories. */
    void flush() {
        if (readOnly || auditing) {
            return;
        }
        do {
            written = false;
            context.saveChanges();
        } while (written);
    }

    void commit() {
        flush();
        group.commit();
    }

    /** Throws, and dooms the transaction, if its time is up. */
    Unit inTime() {
        if (hasTimeout()) {
            getTimeToLiveInMillis();
        }
        return this;
    }

    Unit writable() {
        if (readOnly) {
            throw new InvalidDataAccessApiUsageException(
                    "This transaction is read-only. Take readOnly = true off it, or"
                            + " write in one with Propagation.REQUIRES_NEW.");
        }
        written = true;
        return this;
    }

    void close() {
        try {
            group.close();
        } finally {
            OpenInView.release(context);
        }
    }
}
