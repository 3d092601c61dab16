package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.context.EntryChange.Intent;
import dev.rize.mapping.EntityKeys;
import dev.rize.mapping.ToOne;
import dev.rize.spi.EntityModel.Trait;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The entries that have to be saved together with one. A save makes the navigations that it edits count as loaded, which would lose
 * their unsaved edits, so every entry that it could edit is examined too. Where that cannot be foreseen, all of them are.
 */
final class Neighbours {
    private final Session session;
    private final ChangeSet changes;
    private final Consumer<Entry> examiner;
    private final Set<Object> examined = Identities.newSet();
    private boolean foreseen = true;

    Neighbours(Session session, ChangeSet changes, Consumer<Entry> examiner) {
        this.session = session;
        this.changes = changes;
        this.examiner = examiner;
    }

    /** Examines an entry and its neighbours. Returns false if the save has to look at every entry. */
    boolean examineFrom(Entry root) {
        visit(root);
        for (int before = 0; foreseen && before < examined.size(); ) {
            before = examined.size();
            for (int i = 0; foreseen && i < changes.all.size(); i++) {
                EntryChange change = changes.all.get(i);
                visit(change.entry);
                if (foreseen && change.touchesRow) {
                    visitTargets(change);
                }
            }
            for (int i = 0; foreseen && i < changes.links.size(); i++) {
                visitMembers(changes.links.get(i));
            }
        }
        return foreseen
                && !session.tracker.hasReplacedRecords()
                && Orphans.of(session, changes).isEmpty();
    }

    /** A delete cascades, and a record is replaced wherever it is held. */
    private void visit(Entry entry) {
        foreseen &= (entry.state == State.ADDED || entry.state == State.STORED) && !entry.type.isRecord();
        if (foreseen && examined.add(entry)) {
            examiner.accept(entry);
        }
    }

    private void visitTargets(EntryChange change) {
        Entry entry = change.entry;
        byte[] key = entry.row == null ? EntityKeys.of(entry.type, entry.entity) : null;
        foreseen &= key == null || session.tracker.byKey.get(entry.type, key) == null;
        @Nullable Object[] fields = entry.type.values().capture(entry.entity);
        var foreignKeys = new BitSet();
        for (ToOne reference : entry.type.references()) {
            for (int slot : reference.slots()) {
                foreseen &= !foreignKeys.get(slot); // one reference may move another that shares its field
                foreignKeys.set(slot);
            }
            Intent intent = change.intentIfAny(reference);
            if (intent != null && intent.target != null) {
                visit(intent.target);
            } else if (entry.row == null && reference.has(Trait.FIXED)) {
                foreseen &= reference.refers(fields); // some collection may hold it, and could not adopt it later
            }
            if (!session.model.inversesOf(reference).isEmpty()) {
                visitOwners(reference, fields);
                if (entry.row != null) {
                    visitOwners(reference, entry.stored());
                }
            }
        }
    }

    private void visitOwners(ToOne reference, @Nullable Object[] values) {
        if (reference.refers(values)) {
            session.targets.trackedTargets(reference, values).forEach(this::visit);
        }
    }

    private void visitMembers(LinkEdits edits) {
        for (Entry member : List.copyOf(edits.added)) {
            foreseen &= member.row == null || edits.collection.links().isShared(); // or it leaves an unknown owner
            visit(member);
        }
        List.copyOf(edits.removed).forEach(this::visit);
    }
}
