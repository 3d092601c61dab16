package dev.rize.context;

import dev.rize.context.Change.Intent;
import dev.rize.context.Entry.State;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.spi.Proxied;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** After a save, makes entities show what was stored: keys, versions, and all three sides of each relationship. */
final class Fixup {
    private final Session session;
    private final ChangeSet changes;
    private final Journal journal;
    private boolean dropped;
    private boolean replaced;

    Fixup(Session session, ChangeSet changes) {
        this.session = session;
        this.changes = changes;
        this.journal = session.journal;
    }

    void run(List<RowChange> cascaded) {
        List<Change> all = changes.all;
        for (Change change : all) {
            journal.rememberEntry(change.entry);
            if (change.entry.state == State.REMOVED || change.entry.state == State.DISCARDED) {
                drop(change.entry);
            }
        }
        for (Change change : all) {
            if (change.after != null) {
                accept(change);
            }
        }
        for (RowChange change : cascaded) {
            acceptCascade(change);
        }
        if (dropped) {
            session.tracker.sweep();
            followReplacements();
        }
        for (int i = 0, rows = all.size(); i < rows; i++) {
            if (all.get(i).touchesRow) {
                relink(all.get(i));
            }
        }
        for (Change change : all) {
            change.applyEdits();
        }
    }

    private void drop(Entry entry) {
        if (entry.row != null) {
            session.tracker.byKey.remove(entry);
        }
        entry.state = entry.row == null ? State.DETACHED : State.DELETED;
        dropped = true;
    }

    private void accept(Change change) {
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
            session.tracker.byKey.add(entry);
        }
        writeBack(entry, change.values());
    }

    private void acceptCascade(RowChange cascade) {
        EntityType type = session.model.typeOf(cascade.table().name());
        Entry entry = type == null ? null : session.tracker.byKey.get(type, cascade.key());
        if (entry == null) {
            return;
        }
        Change change = touch(entry);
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
            row = binding.encode(binding.columnsOf(own, entry.row), new RowWriter());
        }
        entry.setRow(binding, entry.key, row);
        change.after = entry.stored();
        writeBack(entry, change.values());
    }

    /** The change of an entry whose row the save did not set out to write. */
    private Change touch(Entry entry) {
        if (entry.change == null) {
            journal.rememberEntry(entry);
        }
        Change change = changes.of(entry);
        if (!change.touchesRow) {
            change.touchesRow = true;
            change.before = entry.stored();
            change.after = change.before;
        }
        return change;
    }

    /** Sets the fields that Rize fills in. */
    private void writeBack(Entry entry, @Nullable Object[] values) {
        writeBack(entry, entry.type.generated(), values);
        writeBack(entry, entry.type.version(), values);
        for (ToOne reference : entry.type.references()) {
            for (int i = 0; !reference.isHidden() && i < reference.slots().length; i++) {
                writeBack(entry, reference.slots()[i], values);
            }
        }
    }

    private void writeBack(Entry entry, int field, @Nullable Object[] values) {
        if (field != Table.NONE) {
            journal.rememberField(entry, field);
            entry.type.set(entry.entity, field, values[field]);
        }
    }

    /** A row that was removed and added again keeps its children, and they now belong to the new object. */
    private void followReplacements() {
        for (int i = 0, count = changes.all.size(); i < count; i++) {
            Entry gone = changes.all.get(i).entry;
            Entry successor = gone.state == State.DELETED
                    ? session.tracker.byKey.get(gone.type, Objects.requireNonNull(gone.key))
                    : null;
            if (successor != null) {
                replaced = true;
                for (ToMany collection : gone.type.collections()) {
                    changes.of(successor).edits(collection).unload();
                }
            }
        }
        for (Entry entry : replaced ? session.tracker.entries() : List.<Entry>of()) {
            for (ToOne reference : entry.type.references()) {
                Object target = reference.get(entry.entity);
                if (target != null && session.tracker.entryOf(target) == null) {
                    touch(entry);
                }
            }
        }
    }

    private void relink(Change change) {
        Entry entry = change.entry;
        for (ToOne reference : entry.type.references()) {
            Intent intent = change.intentIfAny(reference);
            if (!reference.inverses().isEmpty() && !reference.isSameIn(change.before, change.after)) {
                moveBetweenCollections(change, reference, intent);
            }
            if (change.after == null && intent != null && intent.adopter != null) {
                editCollections(intent.adopter, reference, entry.entity, false);
            }
            if (change.after != null) {
                relink(change, reference, intent == null ? null : intent.target);
            }
        }
        for (ToMany collection : entry.type.collections()) {
            // Rows may have referred to these values before this one had them.
            if (change.row != null
                    && change.after != null
                    && !collection.inverse().isToKey()
                    && !keepsMembers(change, collection)) {
                change.edits(collection).unload();
            }
        }
        entry.resync = false;
    }

    private boolean keepsMembers(Change change, ToMany collection) {
        int[] slots = collection.inverse().targetSlots();
        if (change.before == null) {
            Object field = collection.get(change.entry.entity);
            int held = field instanceof Collection<?> members ? members.size() : 0;
            return session.loader.countMembers(change.entry, collection, List.of()) == held;
        }
        for (int slot : slots) {
            if (!Objects.deepEquals(change.before[slot], change.values()[slot])) {
                return false;
            }
        }
        return true;
    }

    private void moveBetweenCollections(Change change, ToOne reference, @Nullable Intent intent) {
        Object entity = change.entry.entity;
        if (change.before != null && reference.refers(change.before)) {
            for (Entry owner : session.loader.trackedTargets(reference, change.before)) {
                editCollections(owner, reference, entity, false);
            }
        }
        boolean adopted = intent != null && intent.adopter != null && intent.adopter == intent.target;
        if (reference.refers(change.after)
                && !(adopted && reference.isToKey() && reference.inverses().size() == 1)) {
            for (Entry owner : session.loader.trackedTargets(reference, change.values())) {
                editCollections(owner, reference, entity, true);
            }
        }
    }

    private void editCollections(Entry owner, ToOne reference, Object member, boolean add) {
        for (ToMany collection : reference.inverses()) {
            if (Members.unloaded(owner, collection) == null) {
                if (owner.change == null) {
                    journal.rememberEntry(owner);
                }
                MemberEdits edits = changes.of(owner).edits(collection);
                if (add) {
                    edits.add(member);
                } else {
                    edits.remove(member);
                }
            }
        }
    }

    private void relink(Change change, ToOne reference, @Nullable Entry chosen) {
        Entry entry = change.entry;
        @Nullable Object[] values = change.values();
        if (!reference.refers(values)) {
            entry.settle(reference, null);
            return;
        }
        if (chosen != null && chosen.isTracked()) {
            entry.settle(reference, chosen.entity);
            return;
        }
        Object held = reference.get(entry.entity);
        Entry tracked =
                reference.isToKey() ? session.tracker.byKey.get(reference.target(), reference.targetKey(values)) : null;
        if (tracked != null) {
            entry.settle(reference, tracked.entity);
        } else if (held != null && reference.refersTo(values, reference.target().capture(held))) {
            entry.settle(reference, held);
        } else if (entry.entity instanceof Proxied) {
            reference.set(entry.entity, null);
            entry.link(reference, null);
        } else {
            try (View view = session.read()) {
                entry.settle(reference, session.loader.target(view, reference, values, true));
            }
        }
    }
}
