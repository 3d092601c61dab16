package dev.rize.context;

import dev.rize.context.Change.Intent;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.spi.Proxied;
import dev.rize.table.store.View;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** After a save, brings references and collections in line with the foreign keys that were stored. */
final class Relinker {
    private final Session session;
    private final ChangeSet changes;

    Relinker(Session session, ChangeSet changes) {
        this.session = session;
        this.changes = changes;
    }

    void run() {
        List<Change> all = changes.all;
        for (int i = 0, rows = all.size(); i < rows; i++) {
            if (all.get(i).touchesRow) {
                relink(all.get(i));
            }
        }
        for (Change change : all) {
            change.applyEdits();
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
            return session.loader.countMembers(change.entry, collection) == held;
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
                session.journal.remember(owner);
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
        } else if (held != null
                && session.tracker.entryOf(held) != null
                && reference.refersTo(values, reference.target().capture(held))) {
            entry.settle(reference, held);
        } else if (held == null && entry.entity instanceof Proxied) {
            entry.link(reference, null);
        } else {
            try (View view = session.read()) {
                entry.settle(reference, session.loader.target(view, reference, values, true));
            }
        }
    }
}
