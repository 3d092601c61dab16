package dev.rize.context;

import dev.rize.annotation.Moment;
import dev.rize.context.Entry.State;
import dev.rize.context.EntryChange.Intent;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToOne;
import dev.rize.table.RowChange;
import dev.rize.table.TableWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Runs the callbacks of one save, each once. */
final class Callbacks {
    private final Session session;
    private final Set<Object> warnedOfWrite = Identities.newSet();
    private final Set<Object> warnedOfDelete = Identities.newSet();
    private final Set<Object> prepared = Identities.newSet();
    private final List<Entry> deleted = new ArrayList<>();
    private final List<Deleted> unprepared = new ArrayList<>();

    private record Deleted(EntityType type, RowChange change) {}

    Callbacks(Session session) {
        this.session = session;
    }

    /** Runs those that are due before these changes are written, and says whether any ran, which may have edited more. */
    boolean before(ChangeSet changes, RowWriter scratch) {
        boolean ran = false;
        for (EntryChange change : List.copyOf(changes.all)) {
            Entry entry = change.entry;
            if (entry.state == State.REMOVED) {
                ran |= beforeDelete(entry);
                continue;
            }
            Moment moment = entry.state == State.ADDED ? Moment.BEFORE_INSERT : Moment.BEFORE_UPDATE;
            BiConsumer<Object, Moment> hook = session.beforeSave;
            boolean listens = hook != null || entry.type.calls(moment) || entry.type.calls(Moment.BEFORE_SAVE);
            if (listens && willBeWritten(change, scratch) && warnedOfWrite.add(entry)) {
                if (hook != null) {
                    hook.accept(entry.entity, moment);
                }
                entry.type.call(entry.entity, Moment.BEFORE_SAVE);
                entry.type.call(entry.entity, moment);
                ran = true;
            }
        }
        return ran;
    }

    /** Starts to hear of the rows that one attempt at the write deletes. */
    void listenTo(TableWriter writer) {
        deleted.clear();
        unprepared.clear();
        writer.observe(this::note);
    }

    /** Whether a cascade has deleted rows that were not loaded or not called back first. */
    boolean missedCascades() {
        return !unprepared.isEmpty();
    }

    /** Loads and calls back those rows once the write is undone, and says whether any of them is stored. */
    boolean beforeCascades() {
        boolean any = false;
        for (Deleted row : unprepared) {
            Entry entry = session.loader.find(row.type, row.change.key());
            if (entry != null) {
                any |= prepared.add(entry);
                beforeDelete(entry);
            }
        }
        return any;
    }

    private void note(RowChange change) {
        EntityType type = listenerTo(change);
        if (type == null) {
            return;
        }
        Entry entry = session.tracker.byKey.get(type, change.key());
        if (entry == null || (type.calls(Moment.BEFORE_DELETE) && !warnedOfDelete.contains(entry))) {
            unprepared.add(new Deleted(type, change));
        }
        if (entry != null) {
            deleted.add(entry);
        }
    }

    void after(ChangeSet changes) {
        for (EntryChange change : changes.all) {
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

    /** The class of a deleted row, if it has callbacks for that. */
    private @Nullable EntityType listenerTo(RowChange change) {
        EntityType type = change.rowAfter() == null ? session.model.typeBefore(change) : null;
        return type != null && (type.calls(Moment.BEFORE_DELETE) || type.calls(Moment.AFTER_DELETE)) ? type : null;
    }

    private boolean beforeDelete(Entry entry) {
        return entry.type.calls(Moment.BEFORE_DELETE)
                && warnedOfDelete.add(entry)
                && entry.type.call(entry.entity, Moment.BEFORE_DELETE);
    }

    private static boolean willBeWritten(EntryChange change, RowWriter scratch) {
        Entry entry = change.entry;
        if (entry.state != State.STORED || !change.touchesRow) {
            return entry.state == State.ADDED;
        }
        boolean differs = change.mustWrite
                || (!Objects.requireNonNull(entry.binding)
                                .matches(entry.entity, Objects.requireNonNull(entry.row), scratch)
                        && !UnsavedEdits.fieldsOf(entry).isEmpty());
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
