package dev.rize.spring.transaction;

import dev.rize.TransactionGroup;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.transaction.support.ResourceHolderSupport;

/** One transaction: its group, and the context that tracks what it loads. */
final class Unit extends ResourceHolderSupport {
    final TransactionGroup group;
    final UnitContext context;
    final boolean readOnly;
    final boolean exclusive;

    Unit(TransactionGroup group, UnitContext context, boolean readOnly, boolean exclusive) {
        this.group = group;
        this.context = context;
        this.readOnly = readOnly;
        this.exclusive = exclusive;
    }

    void flush() {
        if (!readOnly) {
            context.flush();
        }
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
