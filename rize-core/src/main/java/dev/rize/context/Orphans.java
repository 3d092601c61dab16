package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.context.EntryChange.Intent;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToOne;
import dev.rize.spi.EntityModel.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the entities that a navigation with orphan removal has let go of, and that nothing has taken up. */
final class Orphans {
    private final Session session;
    private final ChangeSet changes;
    private final List<Entry> found = new ArrayList<>(0);
    private @Nullable Set<Object> taken;

    private Orphans(Session session, ChangeSet changes) {
        this.session = session;
        this.changes = changes;
    }

    static List<Entry> of(Session session, ChangeSet changes) {
        var orphans = new Orphans(session, changes);
        for (EntryChange change : changes.all) {
            if (change.touchesRow && change.entry.row != null) {
                for (ToOne reference : change.entry.type.references()) {
                    orphans.examine(change, reference);
                }
            }
        }
        for (LinkEdits edits : changes.links) {
            if (edits.collection.has(Trait.ORPHAN_REMOVAL)) {
                edits.removed.forEach(orphans::addUnlessTaken);
            }
        }
        return orphans.found;
    }

    private void examine(EntryChange change, ToOne reference) {
        Entry entry = change.entry;
        boolean ownsTarget = reference.has(Trait.ORPHAN_REMOVAL);
        boolean isOwned = isOwnedThrough(reference);
        if (entry.state != State.STORED || !(ownsTarget || isOwned)) {
            return;
        }
        @Nullable Object[] stored = entry.stored();
        if (!reference.refers(stored)) {
            return;
        }
        @Nullable Object[] fields = entry.type.values().capture(entry.entity);
        Intent intent = change.intentIfAny(reference);
        if (isOwned && losesTarget(reference, intent == null ? new Intent() : intent, fields, stored)) {
            found.add(entry);
        }
        if (ownsTarget && (intent != null || reference.isEdited(fields, stored))) {
            addUnlessTaken(targetOf(reference, stored));
        }
    }

    private boolean isOwnedThrough(ToOne reference) {
        List<Navigator> inverses = session.model.inversesOf(reference);
        for (int i = 0; i < inverses.size(); i++) {
            if (inverses.get(i).has(Trait.ORPHAN_REMOVAL)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the save leaves a reference with no target, by the precedence that {@link KeyPropagator} follows. */
    private static boolean losesTarget(
            ToOne reference, Intent intent, @Nullable Object[] fields, @Nullable Object[] stored) {
        if (intent.adopter != null || isAnother(reference, intent.target, stored)) {
            return false;
        } else if (reference.isEdited(fields, stored)) {
            return reference.showsNone(fields);
        }
        boolean nulled = intent.assigned && intent.target == null;
        return nulled || (intent.releaser != null && !isAnother(reference, intent.releaser, stored));
    }

    private static boolean isAnother(ToOne reference, @Nullable Entry target, @Nullable Object[] stored) {
        return target != null && (target.row == null || !reference.refersTo(stored, target.stored()));
    }

    private @Nullable Entry targetOf(ToOne reference, @Nullable Object[] values) {
        Object target =
                session.<@Nullable Object>read(null, view -> session.targets.target(view, reference, values, true));
        return target == null ? null : session.tracker.entryOf(target);
    }

    /** The target that this save gives a reference through any of its ends, if it gives it one. */
    private @Nullable Entry newTarget(EntryChange change, ToOne reference) {
        Intent intent = change.intentIfAny(reference);
        if (intent != null && (intent.target != null || intent.adopter != null)) {
            return intent.target != null ? intent.target : intent.adopter;
        }
        Entry entry = change.entry;
        @Nullable Object[] fields = entry.type.values().capture(entry.entity);
        boolean edited = reference.isEdited(fields, entry.row == null ? null : entry.stored());
        return edited && reference.refers(fields) ? targetOf(reference, fields) : null;
    }

    private void addUnlessTaken(@Nullable Entry entry) {
        if (entry != null && !taken().contains(entry)) {
            found.add(entry);
        }
    }

    /** What some owning navigation has been given in this save. */
    private Set<Object> taken() {
        if (taken == null) {
            taken = Identities.newSet();
            for (EntryChange change : changes.all) {
                for (ToOne reference : change.entry.type.references()) {
                    Entry target = reference.has(Trait.ORPHAN_REMOVAL) ? newTarget(change, reference) : null;
                    if (target != null) {
                        taken.add(target);
                    }
                }
            }
            for (LinkEdits edits : changes.links) {
                taken.addAll(edits.collection.links().isShared() ? List.of() : edits.added);
            }
        }
        return taken;
    }
}
