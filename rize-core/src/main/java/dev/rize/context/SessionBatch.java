package dev.rize.context;

import dev.rize.error.ConflictException;
import dev.rize.table.RowChange;
import dev.rize.table.TableWriter;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import java.util.List;

/**
 * A write of a context. It defines the tables of the context's classes if it finds them missing, and may run again after
 * {@link #reset}, if another process has written first.
 */
abstract class SessionBatch implements Store.Batch {
    private static final int MAX_DEFINITIONS = 5;

    final Session session;

    SessionBatch(Session session) {
        this.session = session;
    }

    abstract void writeRows(TableWriter writer);

    /** Returns the changes that cascades added. */
    final List<RowChange> store() {
        for (int definitions = 0; ; definitions++) {
            try {
                List<RowChange> cascaded = session.store.write(this);
                session.stayUntilTransactionEnds();
                return cascaded;
            } catch (Undefined e) {
                if (definitions == MAX_DEFINITIONS) {
                    throw new ConflictException(
                            "Someone keeps changing the tables of this context. Repeat the save once they are done.",
                            e);
                }
                session.types.define();
            }
        }
    }

    /** Only here is it sure that nobody has dropped a table or a field, into which the write would go nowhere. */
    @Override
    public final void writeTo(TableWriter writer) {
        if (!session.types.areStoredIn(writer.catalog())) {
            throw new Undefined();
        }
        writeRows(writer);
    }

    @Override
    public final OnConflict onConflict() {
        return OnConflict.REPEAT;
    }

    private static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;

        Undefined() {
            super(null, null, false, false);
        }
    }
}
