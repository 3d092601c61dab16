package dev.rize.context;

import dev.rize.error.ConflictException;
import dev.rize.error.RizeException;
import dev.rize.query.run.BulkWrite;
import dev.rize.table.RowChange;
import dev.rize.table.store.Group;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs the writes of a context, one at a time: saves, and writes by filter. */
final class Writes {
    private static final int DEFINITIONS = 5;

    private final Session session;
    private boolean writing;

    /** Whether its group holds on to the context, to undo its saves in a rollback. */
    private boolean retained;

    Writes(Session session) {
        this.session = session;
    }

    /** Saves the changes of one entity, or with null those of all. */
    int save(@Nullable Object entity) {
        session.enterOpen();
        try {
            var save = new Save(session, entity == null ? null : session.tracker.entryOf(entity));
            int written;
            start();
            try {
                written = save.run();
            } finally {
                writing = false;
            }
            save.callBack();
            return written;
        } finally {
            session.leave();
        }
    }

    /** Runs a write by filter, and has the tracked entities follow. */
    long byFilter(BulkWrite bulk) {
        session.enterOpen();
        try {
            var refresher = new AtomicReference<>(new Refresher(session));
            long[] matched = new long[1];
            start();
            try {
                write(
                        writer -> {
                            writer.observe(Objects.requireNonNull(refresher.get()));
                            matched[0] = bulk.writeTo(writer);
                        },
                        () -> refresher.set(new Refresher(session)));
            } finally {
                writing = false;
            }
            Objects.requireNonNull(refresher.get()).apply();
            return matched[0];
        } finally {
            session.leave();
        }
    }

    /**
     * Returns the changes that cascades added.
     *
     * @param reset prepares the batch to run again, after another process has written first
     */
    List<RowChange> write(Store.Batch batch, Runnable reset) {
        List<RowChange> cascaded = writeDefined(Store.Batch.of(
                OnConflict.REPEAT,
                writer -> {
                    if (!session.types.areStoredIn(writer.catalog())) {
                        throw new Undefined();
                    }
                    batch.writeTo(writer);
                },
                reset));
        if (session.store instanceof Group group && !retained) {
            group.retain(session);
            retained = true;
        }
        return cascaded;
    }

    /** Someone may drop a table or a field between its definition and the write, which would then go nowhere. */
    private List<RowChange> writeDefined(Store.Batch batch) {
        for (int attempt = 1; ; attempt++) {
            session.types.define();
            try {
                return session.store.write(batch);
            } catch (Undefined e) {
                if (attempt == DEFINITIONS) {
                    throw new ConflictException(
                            "Someone keeps changing the tables of this context. Repeat the save once they are done.",
                            e);
                }
            }
        }
    }

    void transactionEnded() {
        retained = false;
    }

    private void start() {
        if (writing) {
            throw new RizeException("This context is in the middle of a save. A callback that runs before one may edit"
                    + " entities, which that save then stores, but cannot start another.");
        }
        writing = true;
    }

    private static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;

        Undefined() {
            super(null, null, false, false);
        }
    }
}
