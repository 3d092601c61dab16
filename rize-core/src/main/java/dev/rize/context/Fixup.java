package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.ToOne;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** After a save, makes the tracker and the fields of entities show what was stored: keys, foreign keys, versions. */
final class Fixup {
    private final Session session;
    private final ChangeSet changes;
    private final Journal journal;
    private final @Nullable LinkFixup links;
    private boolean dropped;

    Fixup(Session session, ChangeSet changes, @Nullable LinkFixup links) {
        this.links = links;
        this.session = session;
        this.changes = changes;
        this.journal = session.journal;
    }

    void run(List<RowChange> cascaded) {
        List<EntryChange> all = changes.all;
        followRecords(); // while those that this save deletes are still tracked
        if (links != null) {
            links.apply(changes, false);
        }
        for (EntryChange change : all) {
            journal.remember(change.entry);
            if (change.entry.isRemoved()) {
                drop(change.entry);
            }
        }
        for (int i = 0, count = all.size(); i < count; i++) {
            if (all.get(i).after != null) {
                accept(all.get(i));
            }
        }
        if (links != null) {
            links.apply(changes, true);
        }
        for (RowChange change : cascaded) {
            acceptCascade(change);
        }
        if (dropped) {
            session.tracker.sweep();
            new Successors(session, changes).followNewRows();
        }
        followRecords();
        new Relinker(session, changes).run();
    }

    private void followRecords() {
        if (session.tracker.takeReplacedRecords()) {
            new Successors(session, changes).followRecords();
        }
    }

    private void drop(Entry entry) {
        session.tracker.drop(entry, entry.row == null ? State.DETACHED : State.DELETED);
        dropped = true;
    }

    private void accept(EntryChange change) {
        Entry entry = change.entry;
        EntityType type = entry.type;
        if (change.row != null) {
            entry.setRow(Objects.requireNonNull(change.binding), change.key, change.row);
            if (type.version() != Table.NONE) {
                change.values()[type.version()] = entry.stored()[type.version()];
            }
        }
        if (entry.state == State.ADDED) {
            entry.state = State.STORED;
            Entry outdated = session.tracker.byKey.add(entry);
            if (outdated != null) {
                // The insert found the key free, so someone else has deleted the row that this one was loaded from.
                changes.of(outdated);
                journal.remember(outdated);
                drop(outdated);
            }
        }
        writeBack(entry, change.values());
    }

    private void acceptCascade(RowChange cascade) {
        EntityType type = session.model.typeOf(cascade.table().name());
        Entry entry = type == null ? null : session.tracker.byKey.get(type, cascade.key());
        if (entry == null) {
            return;
        }
        EntryChange change = changes.touchStored(entry);
        byte[] row = cascade.rowAfter();
        if (row == null) {
            change.after = null;
            drop(entry);
            return;
        }
        Binding binding = session.model.bind(entry.type, cascade.table());
        if (!Arrays.equals(entry.row, cascade.rowBefore())) {
            // The entity was out of date already. It stays so, and an edit of it will conflict.
            @Nullable Object[] own = entry.stored();
            @Nullable Object[] stored = binding.slotsOf(row);
            for (ToOne reference : entry.type.references()) {
                for (int slot : reference.cleared()) {
                    own[slot] = stored[slot] == null ? null : own[slot];
                }
            }
            binding = Objects.requireNonNull(entry.binding);
            row = binding.rowWith(own, entry.row);
        }
        entry.setRow(binding, entry.key, row);
        change.after = entry.stored();
        writeBack(entry, change.values());
    }

    /** Sets the fields that Rize fills in. */
    private void writeBack(Entry entry, @Nullable Object[] values) {
        for (int field : entry.type.filledIn()) {
            entry.set(field, values[field]);
        }
        for (int field : entry.type.partlyFixed()) {
            if (!entry.type.slot(field).shows(values[field], entry.type.values().get(entry.entity, field))) {
                entry.set(field, values[field]);
            }
        }
    }
}
