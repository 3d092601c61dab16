package dev.rize.context;

import dev.rize.context.Change.Intent;
import dev.rize.context.Entry.Link;
import dev.rize.context.Entry.State;
import dev.rize.error.ConstraintException;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares each tracked entity with how it was loaded, and finds the new objects that they lead to. */
final class ChangeDetector {
    private static final Object[] NO_MEMBERS = {};

    private final Session session;
    private final ChangeSet changes;
    private final RowWriter scratch;
    private final List<Entry> reached = new ArrayList<>();
    private @Nullable View view;

    ChangeDetector(Session session, ChangeSet changes, RowWriter scratch) {
        this.session = session;
        this.changes = changes;
        this.scratch = scratch;
    }

    /** Whether a tracked entity and its navigations are as they were loaded. */
    static boolean isUntouched(Entry entry) {
        boolean same = entry.state == State.STORED
                && Objects.requireNonNull(entry.binding)
                        .matches(entry.entity, Objects.requireNonNull(entry.row), new RowWriter());
        for (ToOne reference : entry.type.references()) {
            Object link = entry.link(reference);
            same &= reference.get(entry.entity) == (link == Link.NONE ? null : link);
        }
        for (ToMany collection : entry.type.collections()) {
            Members unloaded = Members.unloaded(entry, collection);
            same &= unloaded != null
                    ? unloaded.held().isEmpty()
                    : entry.link(collection) instanceof Object[] loaded
                            && collection.get(entry.entity) instanceof Collection<?> now
                            && areSame(now.toArray(), loaded);
        }
        return same;
    }

    void detect() {
        try {
            examineAll();
        } finally {
            if (view != null) {
                view.close();
            }
        }
    }

    /** The one view in which the objects that this save reaches are looked up. */
    private View view() {
        view = view == null ? session.read() : view;
        return view;
    }

    private void examineAll() {
        List<Entry> entries = session.tracker.entries();
        int examined = 0;
        for (int i = 0, tracked = entries.size(); i < tracked; i++) {
            examine(entries.get(i));
            while (examined < reached.size()) {
                examine(reached.get(examined++));
            }
        }
    }

    /** Stops tracking the objects that only this save found, since it failed. */
    void forgetReached() {
        for (Entry entry : reached) {
            entry.state = State.DETACHED;
        }
        session.tracker.sweep();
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
        for (ToOne reference : entry.type.references()) {
            if (entry.state != State.REMOVED) {
                examine(entry, reference);
            }
        }
        for (ToMany collection : entry.type.collections()) {
            examine(entry, collection);
        }
    }

    private void examine(Entry entry, ToOne reference) {
        Object target = reference.get(entry.entity);
        Object link = entry.link(reference);
        if (target == link || (target == null && link == Link.NONE)) {
            return;
        }
        Intent intent = changes.touch(entry).intent(reference);
        intent.assigned = true;
        intent.target = target == null ? null : resolve(reference.target(), target);
    }

    private void examine(Entry owner, ToMany collection) {
        Members unloaded = Members.unloaded(owner, collection);
        if (unloaded != null) {
            for (Object added : unloaded.held()) {
                adopt(owner, collection, added);
            }
            return;
        }
        Object field = collection.get(owner.entity);
        Object[] now = field == null ? NO_MEMBERS : ((Collection<?>) field).toArray();
        Object[] loaded = (Object[]) owner.link(collection);
        if (loaded == null) {
            changes.of(owner).edits(collection);
            loaded = owner.row == null
                    ? NO_MEMBERS
                    : session.loader.loadMembers(owner, collection, null).toArray();
        }
        if (!areSame(now, loaded)) {
            compare(owner, collection, now, loaded);
        }
    }

    private void compare(Entry owner, ToMany collection, Object[] now, Object[] loaded) {
        MemberEdits edits = changes.of(owner).edits(collection);
        edits.startFrom(now);
        if (loaded.length == 0) {
            for (Object member : now) {
                adopt(owner, collection, member);
            }
            return;
        }
        edits.dropRepeats();
        Set<Object> before = Members.identitySet(Arrays.asList(loaded));
        for (Object member : now) {
            if (!before.contains(member)) {
                adopt(owner, collection, member);
            }
        }
        Set<Object> after = Members.identitySet(Arrays.asList(now));
        for (Object member : loaded) {
            Entry gone = after.contains(member) ? null : session.attacher.existing(collection.target(), member);
            if (gone != null && gone.state == State.STORED) {
                changes.touch(gone).intent(collection.inverse()).releaser = owner;
            }
        }
    }

    private void adopt(Entry owner, ToMany collection, @Nullable Object object) {
        if (owner.state == State.REMOVED) {
            return;
        }
        if (object == null) {
            throw new ConstraintException("Cannot save " + collection + ": it holds null. Take that element out.");
        }
        MemberEdits edits = changes.of(owner).edits(collection);
        Entry member = resolve(collection.target(), object);
        if (member.state == State.REMOVED || member.state == State.DISCARDED) {
            edits.remove(object);
            return;
        }
        if (member.entity != object) {
            edits.remove(object);
            edits.add(member.entity);
        }
        Intent intent = changes.touch(member).intent(collection.inverse());
        if (intent.adopter == owner) {
            edits.dropRepeats();
        } else if (intent.adopter != null && collection.inverse().isToKey()) {
            throw new ConstraintException("Cannot save " + member.type.name() + ": it was added to " + collection
                    + " of two different rows, and can belong to only one. Take it out of the other.");
        }
        intent.adopter = owner;
        if (member.row != null && owner.row != null) {
            changes.of(member).mustWrite |= session.loader.hasLeft(view(), member, collection.inverse(), owner);
        }
    }

    private Entry resolve(EntityType type, Object entity) {
        Entry entry = session.tracker.entryOf(entity);
        if (entry == null) {
            entry = session.attacher.standIn(type, entity, this::view);
        }
        if (entry == null) {
            entry = session.attacher.trackNew(type, entity);
            reached.add(entry);
        }
        return entry;
    }

    static boolean areSame(Object[] left, Object[] right) {
        boolean same = left.length == right.length;
        for (int i = 0; same && i < left.length; i++) {
            same = left[i] == right[i];
        }
        return same;
    }
}
