package dev.rize.table.store;

import dev.rize.error.ConflictException;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.StorageException;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Transaction;
import dev.rize.table.Backoff;
import dev.rize.table.Claim;
import dev.rize.table.RowChange;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Commits one batch to a shared storage. The first attempt presumes what it has not read, and most often takes one round trip. If
 * another writer wins, the batch runs again on the new state, and in the end under the exclusive lock, so that it cannot lose for
 * ever.
 */
final class Attempts {
    private static final int UNLOCKED_ATTEMPTS = 12;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Drafts drafts;
    private final SharedStorage storage;
    private final Store.Batch batch;

    Attempts(Drafts drafts, SharedStorage storage, Store.Batch batch) {
        this.drafts = drafts;
        this.storage = storage;
        this.batch = batch;
    }

    List<RowChange> run() {
        if (batch.onConflict() == OnConflict.FAIL) {
            return once();
        } else if (batch.onConflict() == OnConflict.PREVENT) {
            return locked();
        }
        long start = System.nanoTime();
        List<RowChange> cascaded = presuming();
        for (int attempt = 1; cascaded == null; attempt++) {
            Backoff.pause(attempt - 1);
            batch.reset();
            if (attempt > UNLOCKED_ATTEMPTS || (attempt > 2 && System.nanoTime() - start > PATIENCE_NANOS)) {
                return locked();
            }
            try (Transaction transaction = storage.begin()) {
                cascaded = committed(transaction, apply(transaction, Claim.CHECKED));
            }
        }
        return cascaded;
    }

    private List<RowChange> locked() {
        try (Transaction transaction = storage.beginExclusive()) {
            List<RowChange> cascaded = apply(transaction, Claim.LOCKED);
            transaction.commit();
            return cascaded;
        }
    }

    private List<RowChange> once() {
        try (Transaction transaction = storage.begin()) {
            List<RowChange> cascaded = committed(transaction, apply(transaction, Claim.CHECKED));
            if (cascaded == null) {
                throw new ConflictException(
                        "Someone else changed the same rows, or the schema, while this write was reading"
                                + " its source, which cannot be read twice. Nothing was stored. Repeat the call, give it a"
                                + " collection or an array, or use createExclusiveGroup().");
            }
            return cascaded;
        }
    }

    /** An error counts only if nothing that was presumed can have caused it. */
    private @Nullable List<RowChange> presuming() {
        try (Transaction transaction = storage.presumedTransaction()) {
            List<RowChange> cascaded;
            try {
                cascaded = apply(transaction, Claim.PRESUMED);
            } catch (StorageException | DatabaseLockedException e) {
                throw e;
            } catch (RuntimeException e) {
                if (transaction.confirm()) {
                    throw e;
                }
                return null;
            }
            return committed(transaction, cascaded);
        }
    }

    private List<RowChange> apply(Transaction transaction, Claim claim) {
        return drafts.apply(transaction, drafts.catalogAt(transaction.version(), transaction), claim, batch, null);
    }

    private static @Nullable List<RowChange> committed(Transaction transaction, List<RowChange> cascaded) {
        try {
            transaction.commit();
            return cascaded;
        } catch (ConflictException e) {
            return null;
        }
    }
}
