package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.mapping.RowWriter;
import dev.rize.table.RowChange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of {@code saveChanges}: find the changes, write them, and make the entities show the result. */
final class Save {
    private final Session session;
    private final RowWriter scratch = new RowWriter();
    private final List<Entry> reached = new ArrayList<>();
    private final List<Entry> orphans = new ArrayList<>(0);
    private @Nullable Callbacks callbacks;
    private @Nullable LinkFixup links;
    private ChangeSet changes;

    Save(Session session) {
        this.session = session;
        changes = new ChangeSet(session);
    }

    /** Returns the number of rows written, cascades included. */
    int run() {
        try {
            List<RowChange> cascaded = List.of();
            RowBatch batch;
            try {
                detect();
                batch = new RowBatch(changes, session.model, scratch);
                if (changes.touchesRows()) {
                    cascaded = write(batch);
                }
            } catch (RuntimeException | Error e) {
                takeBack();
                throw e;
            }
            new Fixup(session, changes, links).run(cascaded);
            return batch.written() + cascaded.size();
        } finally {
            changes.release();
        }
    }

    /** Runs once the save has ended, so that a callback may start another. */
    void callBack() {
        if (callbacks != null) {
            callbacks.after(changes);
        }
    }

    /** A callback may edit anything, so the changes are found again after each round of them. */
    private void detect() {
        while (true) {
            new ChangeDetector(session, changes, scratch, reached).detect();
            for (Entry orphan : Orphans.of(session, changes)) {
                if (orphan.state == State.STORED) {
                    orphan.state = State.REMOVED;
                    orphans.add(orphan);
                    changes.touch(orphan);
                }
            }
            if (callbacks == null && session.model.needsObserver()) {
                callbacks = new Callbacks(session);
                links = new LinkFixup(session);
            }
            if (callbacks == null || !callbacks.before(changes, scratch)) {
                return;
            }
            changes.release();
            changes = new ChangeSet(session);
        }
    }

    private List<RowChange> write(RowBatch batch) {
        Callbacks listening = callbacks;
        LinkFixup linking = links;
        return session.write(
                listening == null || linking == null
                        ? batch
                        : writer -> {
                            writer.observe(listening::note);
                            writer.observe(linking::note);
                            batch.writeTo(writer);
                        });
    }

    /** Forgets what only this save decided, since it failed. */
    private void takeBack() {
        for (Entry orphan : orphans) {
            orphan.state = State.STORED;
        }
        for (Entry entry : reached) {
            entry.state = State.DETACHED;
        }
        session.tracker.sweep();
    }
}
