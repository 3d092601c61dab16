package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.error.ConstraintException;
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
    private List<RowChange> cascaded = List.of();
    private boolean mayRepeat = true;
    private RowBatch batch;

    /** The entry whose changes are wanted, while it seems that the others can wait. */
    private @Nullable Entry only;

    Save(Session session, @Nullable Entry only) {
        this.session = session;
        this.only = only;
        changes = new ChangeSet(session);
        batch = new RowBatch(changes, session.model, scratch);
    }

    /** Returns the number of rows written, cascades included. */
    int run() {
        try {
            try {
                do {
                    prepare();
                } while (changes.touchesRows() && !writeOrWiden());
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

    private void prepare() {
        detect();
        batch = new RowBatch(changes, session.model, scratch);
    }

    private void prepareAgain() {
        startOver();
        prepare();
    }

    /** A callback may edit anything, so the changes are found again after each round of them. */
    private void detect() {
        while (true) {
            if (only != null && !new ChangeDetector(session, changes, scratch, reached).detectAround(only)) {
                widen();
            }
            if (only == null) {
                new ChangeDetector(session, changes, scratch, reached).detect();
            }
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

    /**
     * Only the write shows which rows a cascade deletes. If some have callbacks, it is undone so that those run on a whole
     * state and without a lock, and this returns false.
     */
    private boolean write() {
        Callbacks listening = callbacks;
        if (listening == null) {
            cascaded = session.writes.write(writer -> batch.writeTo(writer), this::prepareAgain);
            return true;
        }
        try {
            cascaded = session.writes.write(
                    writer -> {
                        var linking = new LinkFixup(session);
                        links = linking;
                        listening.listenTo(writer);
                        writer.observe(linking::note);
                        batch.writeTo(writer);
                        writer.afterCascades(() -> {
                            if (mayRepeat && listening.missedCascades()) {
                                throw new Repeat();
                            }
                        });
                    },
                    this::prepareAgain);
            return true;
        } catch (Repeat repeat) {
            startOver();
            mayRepeat = listening.beforeCascades();
            return false;
        }
    }

    /** Constraints hold for the final state, so what a part of the changes breaks is tried again with all of them. */
    private boolean writeOrWiden() {
        try {
            return write();
        } catch (ConstraintException e) {
            if (only == null) {
                throw e;
            }
            widen();
            return false;
        }
    }

    private void widen() {
        only = null;
        startOver();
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
