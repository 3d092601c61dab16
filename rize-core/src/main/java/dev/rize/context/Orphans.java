package dev.rize.context;

import dev.rize.context.Change.Intent;
import dev.rize.context.Entry.State;
import dev.rize.mapping.ToOne;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.table.store.View;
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
        for (Change change : changes.all) {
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

    private void examine(Change change, ToOne reference) {
        Entry entry = change.entry;
        Intent intent = change.intentIfAny(reference);
        boolean ownsTarget = reference.has(Trait.ORPHAN_REMOVAL) && entry.state == State.STORED;
        boolean isOwned = intent != null
                && session.model.inversesOf(reference).stream().anyMatch(inverse -> inverse.has(Trait.ORPHAN_REMOVAL));
        if (!ownsTarget && !isOwned) {
            return;
        }
        @Nullable Object[] stored = entry.stored();
        if (!reference.refers(stored)) {
            return;
        }
        boolean keyEdited = reference.isEdited(entry.type.capture(entry.entity), stored);
        boolean cut = intent != null && (intent.releaser != null || intent.assigned);
        if (isOwned
                && cut
                && !keyEdited
                && intent != null
                && intent.adopter == null
                && (intent.target == null || intent.target == intent.releaser)) {
            found.add(entry);
        }
        if (ownsTarget && (cut || keyEdited || (intent != null && intent.adopter != null))) {
            try (View view = session.read()) {
                Object target = session.loader.target(view, reference, stored, true);
                addUnlessTaken(target == null ? null : session.tracker.entryOf(target));
            }
        }
    }

    private void addUnlessTaken(@Nullable Entry entry) {
        if (entry != null && !taken().contains(entry)) {
            found.add(entry);
        }
    }

    /** What some owning navigation has been given in this save. */
    private Set<Object> taken() {
        if (taken == null) {
            taken = Members.identitySet(List.of());
            for (Change change : changes.all) {
                for (ToOne reference : change.entry.type.references()) {
                    Intent intent = reference.has(Trait.ORPHAN_REMOVAL) ? change.intentIfAny(reference) : null;
                    if (intent != null) {
                        taken.add(intent.target != null ? intent.target : intent.adopter);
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
