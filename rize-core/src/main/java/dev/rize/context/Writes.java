package dev.rize.context;

import dev.rize.error.RizeException;
import dev.rize.query.run.BulkWrite;
import dev.rize.table.RowChange;
import dev.rize.table.store.Group;
import dev.rize.table.store.Store;
import java.util.List;

/** Runs the writes of a context, one at a time: saves, and writes by filter. */
final class Writes {
    private final Session session;
    private boolean writing;

    /** Whether its group holds on to the context, to undo its saves in a rollback. */
    private boolean retained;

    Writes(Session session) {
        this.session = session;
    }

    int save() {
        session.enterOpen();
        try {
            var save = new Save(session);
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
            var refresher = new Refresher(session);
            long[] matched = new long[1];
            start();
            try {
                write(writer -> {
                    writer.observe(refresher);
                    matched[0] = bulk.writeTo(writer);
                });
            } finally {
                writing = false;
            }
            refresher.apply();
            return matched[0];
        } finally {
            session.leave();
        }
    }

    /** Returns the changes that cascades added. */
    List<RowChange> write(Store.Batch batch) {
        session.types.define();
        List<RowChange> cascaded = session.store.write(batch);
        if (session.store instanceof Group group && !retained) {
            group.retain(session);
            retained = true;
        }
        return cascaded;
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
}
