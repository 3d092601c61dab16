package dev.rize.context;

import dev.rize.context.Entry.Mark;
import dev.rize.context.Entry.State;
import dev.rize.context.EntryChange.Intent;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.InverseOne;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.table.store.View;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares each tracked entity with how it was loaded, and finds the new objects that they lead to. */
final class ChangeDetector {
    private final Session session;
    private final ChangeSet changes;
    private final RowWriter scratch;
    private final CollectionDetector collections;
    private final List<Entry> reached;
    private @Nullable View view;

    /** Adds to a list the entries of the objects that it finds. */
    ChangeDetector(Session session, ChangeSet changes, RowWriter scratch, List<Entry> reached) {
        this.session = session;
        this.changes = changes;
        this.scratch = scratch;
        this.reached = reached;
        collections = new CollectionDetector(session, changes, this);
    }

    void detect() {
        try {
            List<Entry> entries = session.tracker.entries();
            int examined = reached.size();
            for (int i = 0, tracked = entries.size(); i < tracked; i++) {
                examine(entries.get(i));
                while (examined < reached.size()) {
                    examine(reached.get(examined++));
                }
            }
        } finally {
            if (view != null) {
                view.close();
            }
        }
    }

    /** The one view in which the objects that this save reaches are looked up. */
    View view() {
        view = view == null ? session.read() : view;
        return view;
    }

    /** The tracked entry that an object in a navigation stands for. */
    Entry resolve(EntityType type, Object entity) {
        Entry entry = session.tracker.entryOf(entity);
        if (entry == null) {
            entry = session.attacher.standIn(session.types.of(type, entity), entity, this::view);
        }
        if (entry == null) {
            entry = session.attacher.trackNew(type, entity);
            reached.add(entry);
        }
        return entry;
    }

    private void examine(Entry entry) {
        switch (entry.state) {
            case ADDED -> changes.added.add(changes.touch(entry));
            case REMOVED -> changes.touch(entry);
            case DISCARDED -> changes.of(entry);
            default -> {
                byte[] row = Objects.requireNonNull(entry.row);
                if (entry.resync || !Objects.requireNonNull(entry.binding).matches(entry.entity, row, scratch)) {
                    changes.touch(entry);
                }
            }
        }
        if (entry.state == State.DISCARDED) {
            return;
        }
        if (entry.state != State.REMOVED) {
            for (ToOne reference : entry.type.references()) {
                examine(entry, reference);
            }
            for (InverseOne navigation : entry.type.navigations().inverseOnes()) {
                collections.examine(entry, navigation);
            }
        }
        for (ToMany collection : entry.type.collections()) {
            collections.examine(entry, collection);
        }
    }

    private void examine(Entry entry, ToOne reference) {
        Object target = reference.get(entry.entity);
        Object loaded = entry.asLoaded(reference);
        if (target == loaded || (target == null && loaded == Mark.NONE)) {
            return;
        }
        Intent intent = changes.touch(entry).intent(reference);
        intent.assigned = true;
        intent.target = target == null ? null : resolve(reference.target(), target);
    }
}
