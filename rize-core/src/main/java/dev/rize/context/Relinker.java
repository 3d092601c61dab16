package dev.rize.context;

import dev.rize.context.EntryChange.Intent;
import dev.rize.error.StorageException;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Proxied;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** After a save, brings references and collections in line with the foreign keys that were stored. */
final class Relinker {
    private final Session session;
    private final ChangeSet changes;
    private final List<Unloaded> unloaded = new ArrayList<>(0);

    /** A reference that no proxy will load later. */
    private record Unloaded(EntryChange change, ToOne reference) {}

    Relinker(Session session, ChangeSet changes) {
        this.session = session;
        this.changes = changes;
    }

    void run() {
        List<EntryChange> all = changes.all;
        all.forEach(EntryChange::settleOnes);
        for (int i = 0, rows = all.size(); i < rows; i++) {
            if (all.get(i).touchesRow) {
                relink(all.get(i));
            }
        }
        for (EntryChange change : all) {
            change.applyEdits();
        }
        if (!unloaded.isEmpty()) {
            loadTargets();
        }
    }

    private void loadTargets() {
        try {
            session.read(null, view -> {
                for (Unloaded each : view.spaces().isRemote() ? unloaded : List.<Unloaded>of()) {
                    if (each.reference.isToKey()) {
                        view.spaces()
                                .prefetch(
                                        session.bind(each.reference.target(), view)
                                                .table()
                                                .space(),
                                        List.of(each.reference.targetKey(each.change.values())));
                    }
                }
                for (Unloaded each : unloaded) {
                    each.change.entry.settle(
                            each.reference, session.targets.target(view, each.reference, each.change.values(), true));
                }
                return view;
            });
        } catch (StorageException e) {
            throw new StorageException(
                    "The save is stored, so do not repeat it, but the references of its objects could not be loaded."
                            + " Go on in a new context. " + e.getMessage(),
                    e);
        }
    }

    private void relink(EntryChange change) {
        Entry entry = change.entry;
        for (ToOne reference : entry.type.references()) {
            Intent intent = change.intentIfAny(reference);
            if (!session.model.inversesOf(reference).isEmpty() && !reference.isSameIn(change.before, change.after)) {
                moveBetweenCollections(change, reference, intent);
            }
            if (change.after == null && intent != null && intent.adopter != null) {
                editInverses(intent.adopter, reference, entry, false);
            }
            if (change.after != null) {
                relink(change, reference, intent == null ? null : intent.target);
            }
        }
        for (ToMany collection : entry.type.collections()) {
            // Rows may have referred to these values before this one had them.
            ToOne inverse = collection.inverse();
            if (change.row != null
                    && change.after != null
                    && inverse != null
                    && !inverse.isToKey()
                    && !keepsMembers(change, collection, inverse)) {
                change.edits(collection).unload();
            }
        }
        entry.resync = false;
    }

    private boolean keepsMembers(EntryChange change, ToMany collection, ToOne inverse) {
        int[] slots = inverse.targetSlots();
        if (change.before == null) {
            Object field = collection.get(change.entry.entity);
            int held = field instanceof Collection<?> members ? members.size() : 0;
            return session.members.count(change.entry, collection) == held;
        }
        for (int slot : slots) {
            if (!Objects.deepEquals(change.before[slot], change.values()[slot])) {
                return false;
            }
        }
        return true;
    }

    private void moveBetweenCollections(EntryChange change, ToOne reference, @Nullable Intent intent) {

        if (change.before != null && reference.refers(change.before)) {
            for (Entry owner : session.targets.trackedTargets(reference, change.before)) {
                editInverses(owner, reference, change.entry, false);
            }
        }
        boolean adopted = intent != null && intent.adopter != null && intent.adopter == intent.target;
        if (reference.refers(change.after)
                && !(adopted
                        && reference.isToKey()
                        && session.model.inversesOf(reference).size() == 1)) {
            for (Entry owner : session.targets.trackedTargets(reference, change.values())) {
                editInverses(owner, reference, change.entry, true);
            }
        }
    }

    private void editInverses(Entry owner, ToOne reference, Entry member, boolean add) {
        for (Navigator inverse : session.model.inversesOf(reference)) {
            if (inverse instanceof ToMany collection) {
                changes.editLoaded(owner, collection, member, add);
            } else if (owner.type.isA(inverse.owner())
                    && (add ? member.type.isA(inverse.target()) : inverse.get(owner.entity) == member.entity)) {
                session.journal.remember(owner);
                owner.settle(inverse, add ? member.entity : null);
            }
        }
    }

    private void relink(EntryChange change, ToOne reference, @Nullable Entry chosen) {
        Entry entry = change.entry;
        @Nullable Object[] values = change.values();
        if (!reference.refers(values)) {
            entry.settle(reference, null);
            return;
        }
        if (chosen != null && chosen.isTracked() && !reference.has(Trait.FIXED)) {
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
                && reference.refersTo(values, reference.target().values().capture(held))) {
            entry.settle(reference, held);
        } else if (held == null && entry.entity instanceof Proxied && !reference.has(Trait.EAGER)) {
            entry.noteLoaded(reference, null);
        } else {
            unloaded.add(new Unloaded(change, reference));
        }
    }
}
