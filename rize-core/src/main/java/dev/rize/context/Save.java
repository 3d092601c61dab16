package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.mapping.RowWriter;
import dev.rize.table.RowChange;
import dev.rize.table.TableWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of {@code saveChanges}: find the changes, write them, and make the entities show the result. */
final class Save extends SessionBatch {
    private final RowWriter scratch = new RowWriter();
    private final List<Entry> reached = new ArrayList<>();
    private final List<Entry> orphans = new ArrayList<>(0);
    private @Nullable Callbacks callbacks;
    private @Nullable LinkFixup links;
    private ChangeSet changes;
    private List<RowChange> cascaded = List.of();
    private boolean mayRepeat = true;
    private @Nullable RowBatch batch;

    Save(Session session) {
        super(session);

        changes = new ChangeSet(session);
    }

    /** Returns the number of rows written, cascades included. */
    int run() {
        try {
            try {
                do {
                    prepare();
                } while (changes.touchesRows() && !tryToStore());
            } catch (RuntimeException | Error e) {
                takeBack();
                throw e;
            }
            new Fixup(session, changes, links).run(cascaded);
            return Objects.requireNonNull(batch).written() + cascaded.size();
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

    @Override
    void writeRows(TableWriter writer) {
        Callbacks listening = callbacks;
        if (listening != null) {
            var linking = new LinkFixup(session);
            links = linking;
            listening.listenTo(writer);
            writer.observe(linking::note);
            writer.afterCascades(() -> {
                if (mayRepeat && listening.missedCascades()) {
                    throw new Repeat();
                }
            });
        }
        Objects.requireNonNull(batch).writeTo(writer);
    }

    @Override
    public void reset() {
        startOver();
        prepare();
    }

    private void prepare() {
        detect();
        batch = new RowBatch(changes, session.model, scratch);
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
            if (callbacks == null && (session.model.needsObserver() || session.beforeSave != null)) {
                callbacks = new Callbacks(session);
            }
            if (callbacks == null || !callbacks.before(changes, scratch)) {
                return;
            }
            startOver();
        }
    }

    /** Returns false if the changes have to be found again. */
    private boolean tryToStore() {
        try {
            cascaded = store();
            return true;
        } catch (Repeat repeat) {
            // Only the write shows which rows a cascade deletes. Their callbacks need a whole state and no lock.
            startOver();
            mayRepeat = Objects.requireNonNull(callbacks).beforeCascades();
            return false;
        }
    }

    private void startOver() {
        changes.release();
        changes = new ChangeSet(session);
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

    /** Undoes a write that is to be tried again. */
    private static final class Repeat extends RuntimeException {
        private static final long serialVersionUID = 1;

        Repeat() {
            super(null, null, false, false);
        }
    }
}
