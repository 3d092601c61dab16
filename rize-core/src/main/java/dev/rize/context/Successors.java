package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** After a save, has navigations lead to the objects that now stand for rows which had other objects. */
final class Successors {
    private final Session session;
    private final ChangeSet changes;

    Successors(Session session, ChangeSet changes) {
        this.session = session;
        this.changes = changes;
    }

    /** A row that was removed and added again keeps its children and its links, which now belong to the new object. */
    void followNewRows() {
        var successors = new IdentityHashMap<Object, Entry>();
        for (int i = 0, count = changes.all.size(); i < count; i++) {
            Entry gone = changes.all.get(i).entry;
            Entry successor = gone.state == State.DELETED
                    ? session.tracker.byKey.get(gone.type, Objects.requireNonNull(gone.key))
                    : null;
            if (successor != null) {
                successors.put(gone.entity, successor);
                for (ToMany collection : successor.type.collections()) {
                    changes.of(successor).edits(collection).unload();
                }
            }
        }
        if (successors.isEmpty()) {
            return;
        }
        for (Entry entry : session.tracker.entries()) {
            for (ToOne reference : entry.type.references()) {
                Object target = reference.get(entry.entity);
                if (target != null && session.tracker.entryOf(target) == null) {
                    changes.touchStored(entry);
                }
            }
            for (ToMany collection : entry.type.collections()) {
                if (collection.inverse() == null) {
                    replaceMembers(entry, collection, successors::get);
                }
            }
        }
    }

    /** A record is replaced whenever its values change. */
    void followRecords() {
        for (Entry entry : session.tracker.entries()) {
            for (ToOne reference : entry.type.references()) {
                Object target = reference.target().isRecord() ? reference.get(entry.entity) : null;
                Entry successor = target == null ? null : successorOfRecord(target);
                if (successor != null) {
                    entry.settle(reference, successor.entity);
                }
            }
            for (ToMany collection : entry.type.collections()) {
                if (collection.target().isRecord()) {
                    replaceMembers(entry, collection, this::successorOfRecord);
                }
            }
        }
    }

    private @Nullable Entry successorOfRecord(Object record) {
        Entry entry = session.tracker.entryOf(record);
        return entry == null || entry.entity == record ? null : entry;
    }

    private void replaceMembers(Entry owner, ToMany collection, Function<Object, @Nullable Entry> successorOf) {
        for (Object member : Members.heldIn(collection, owner.entity)) {
            Entry successor = successorOf.apply(member);
            if (successor != null && successor.type.isA(collection.target())) {
                session.journal.remember(owner);
                changes.of(owner).edits(collection).replace(member, successor);
            }
        }
    }
}
