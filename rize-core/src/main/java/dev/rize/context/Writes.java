package dev.rize.context;

import dev.rize.error.RizeException;
import dev.rize.query.run.BulkWrite;

/** Runs the writes of a context, one at a time: saves, and writes by filter. */
final class Writes {

    private final Session session;
    private boolean writing;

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
            var write = new FilterWrite(session, bulk);
            start();
            try {
                write.store();
            } finally {
                writing = false;
            }
            return write.finish();
        } finally {
            session.leave();
        }
    }

    private void start() {
        if (writing) {
            throw new RizeException("This context is in the middle of a save. A callback that runs before one may edit"
                    + " entities, which that save then stores, but cannot start another.");
        }
        writing = true;
    }
}
