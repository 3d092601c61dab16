package dev.rize.context;

import dev.rize.annotation.Moment;
import dev.rize.context.Change.Intent;
import dev.rize.context.Entry.State;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToOne;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Runs the callbacks of one save, each once. */
final class Callbacks {
    private final Session session;
    private final Set<Object> warnedOfWrite = Members.identitySet(List.of());
    private final Set<Object> warnedOfDelete = Members.identitySet(List.of());
    private final List<Entry> deleted = new ArrayList<>();

    Callbacks(Session session) {
        this.session = session;
    }

    /** Runs those that are due before these changes are written, and says whether any ran, which may have edited more. */
    boolean before(ChangeSet changes, RowWriter scratch) {
        boolean ran = false;
        for (Change change : List.copyOf(changes.all)) {
            Entry entry = change.entry;
            if (entry.state == State.REMOVED) {
                ran |= beforeDelete(entry);
                continue;
            }
            Moment moment = entry.state == State.ADDED ? Moment.BEFORE_INSERT : Moment.BEFORE_UPDATE;
            boolean listens = entry.type.calls(moment) || entry.type.calls(Moment.BEFORE_SAVE);
            if (listens && willBeWritten(change, scratch) && warnedOfWrite.add(entry)) {
                entry.type.call(entry.entity, Moment.BEFORE_SAVE);
                entry.type.call(entry.entity, moment);
                ran = true;
            }
        }
        return ran;
    }

    /** Hears of a written row. One that a cascade deletes is only known now, and is read for its callbacks if need be. */
    void note(RowChange change) {
        EntityType root =
                change.rowAfter() == null ? session.model.typeOf(change.table().name()) : null;
        if (root == null) {
            return;
        }
        Entry entry = session.tracker.byKey.get(root, change.key());
        if (entry == null) {
            int column = change.table().variantColumn();
            EntityType type = column == Table.NONE
                    ? root
                    : session.model.typeOfRowIfKnown(root, Objects.requireNonNull(change.before())[column]);
            if (type != null && (type.calls(Moment.BEFORE_DELETE) || type.calls(Moment.AFTER_DELETE))) {
                entry = session.loader.create(
                        session.model.bind(type, change.table()),
                        change.key(),
                        Objects.requireNonNull(change.rowBefore()),
                        State.DETACHED);
            }
        }
        if (entry != null) {
            beforeDelete(entry);
            deleted.add(entry);
        }
    }

    void after(ChangeSet changes) {
        for (Change change : changes.all) {
            if (change.row != null && change.entry.isTracked()) {
                change.entry.type.call(
                        change.entry.entity, change.before == null ? Moment.AFTER_INSERT : Moment.AFTER_UPDATE);
                change.entry.type.call(change.entry.entity, Moment.AFTER_SAVE);
            }
        }
        for (Entry entry : deleted) {
            entry.type.call(entry.entity, Moment.AFTER_DELETE);
        }
    }

    private boolean beforeDelete(Entry entry) {
        return entry.type.calls(Moment.BEFORE_DELETE)
                && warnedOfDelete.add(entry)
                && entry.type.call(entry.entity, Moment.BEFORE_DELETE);
    }

    private static boolean willBeWritten(Change change, RowWriter scratch) {
        Entry entry = change.entry;
        if (entry.state != State.STORED || !change.touchesRow) {
            return entry.state == State.ADDED;
        }
        boolean differs = change.mustWrite
                || (!Objects.requireNonNull(entry.binding)
                                .matches(entry.entity, Objects.requireNonNull(entry.row), scratch)
                        && !Inspector.editedFields(entry).isEmpty());
        for (ToOne reference : entry.type.references()) {
            Intent intent = change.intentIfAny(reference);
            Entry target = intent == null ? null : intent.target != null ? intent.target : intent.adopter;
            if (target != null) {
                differs |= target.row == null || !reference.refersTo(entry.stored(), target.stored());
            } else if (intent != null) {
                differs |= reference.refers(entry.stored());
            }
        }
        return differs;
    }
}
