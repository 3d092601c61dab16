package dev.rize.context;

import dev.rize.context.Entry.Link;
import dev.rize.context.Entry.State;
import dev.rize.error.ConflictException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings objects that the application hands over into a context: new ones, and detached ones. */
final class Attacher {
    private final Session session;
    private final Tracker tracker;

    /** The row that a detached object stands for, as the object was loaded or else as it is stored now. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Origin(
            Binding binding,
            byte[] key,
            byte[] row,
            @Nullable Entry former) {}

    Attacher(Session session) {
        this.session = session;
        this.tracker = session.tracker;
    }

    Object createProxy(EntityType type) {
        var entry = new Entry(session, type, type.create(), State.DETACHED);
        for (ToMany collection : type.collections()) {
            if (!(collection.get(entry.entity) instanceof Collection<?> given) || given.isEmpty()) {
                Members.install(entry, collection, true);
            }
        }
        return entry.entity;
    }

    void add(EntityType type, Object entity) {
        Entry entry = tracker.entryOf(entity);
        if (entry == null) {
            trackNew(type, entity);
        } else if (entry.state == State.REMOVED) {
            entry.state = State.STORED;
        } else if (entry.state == State.DISCARDED) {
            entry.state = State.ADDED;
        }
    }

    void remove(EntityType type, Object entity) {
        Entry entry = tracker.entryOf(entity);
        if (entry == null) {
            Origin origin = originOf(type, entity);
            entry = origin == null ? trackNew(type, entity) : attach(type, entity, origin);
        }
        entry.state = entry.row == null ? State.DISCARDED : State.REMOVED;
    }

    /** Attaches a detached object and the detached members of its collections, and returns the tracked object. */
    Object update(EntityType type, Object entity) {
        Entry known = tracker.entryOf(entity);
        if (known != null) {
            add(type, entity);
            return entity;
        }
        Origin origin = originOf(type, entity);
        if (origin == null) {
            if (!type.needsKey(type.capture(entity))) {
                throw new ConflictException("Cannot update " + type.name()
                        + ": no row has its key. Someone else deleted it, or it is new and needs add.");
            }
            return trackNew(type, entity).entity;
        }
        Entry root = attach(type, entity, origin);
        add(type, root.entity);
        attachMembers(type, entity);
        return root.entity;
    }

    /** Tracks an object that has no row. */
    Entry trackNew(EntityType type, Object entity) {
        type.checkInstance(entity);
        Entry former = Entry.carriedBy(type, entity);
        Entry entry = former;
        if (entry == null || entry.session != session || entry.row != null) {
            for (ToOne reference : type.references()) {
                if (former != null && former.row != null && reference.isHidden()) {
                    former.load(reference.index()); // only the former entry knows this foreign key
                }
            }
            entry = new Entry(session, type, entity, State.ADDED);
            passCollections(former, entry);
        }
        entry.state = State.ADDED;
        tracker.track(entry);
        return entry;
    }

    /** The tracked entry of the row that an untracked object stands for, or null if the object is new. */
    @Nullable
    Entry standIn(EntityType type, Object entity) {
        Entry former = Entry.carriedBy(type, entity);
        boolean wasLoaded = former != null && former.hasRow();
        byte[] key = keyOf(type, entity);
        Entry entry = key == null ? null : session.loader.find(type, key);
        if (entry == null && wasLoaded) {
            throw new ConflictException("Cannot save: a navigation leads to a detached " + type.name()
                    + " whose row is not there. Someone else deleted it; refer to another, or add it again.");
        }
        if (entry == null || wasLoaded) {
            return entry;
        }
        // A key that the application chose may be a mistake, so it names an existing row only if all else agrees.
        boolean same = type.generated() != Table.NONE
                || Objects.requireNonNull(entry.binding)
                        .matches(entity, Objects.requireNonNull(entry.row), new RowWriter());
        return same && entry.state != State.REMOVED ? entry : null;
    }

    /** The tracked entry of an object, or of the row with its key. */
    @Nullable
    Entry existing(EntityType type, Object entity) {
        Entry entry = tracker.entryOf(entity);
        byte[] key = entry == null ? keyOf(type, entity) : null;
        return key == null ? entry : session.loader.find(type, key);
    }

    private void attachMembers(EntityType rootType, Object root) {
        record Owner(EntityType type, Object entity) {}
        Deque<Owner> owners = new ArrayDeque<>(List.of(new Owner(rootType, root)));
        Set<Object> seen = Members.identitySet(List.of(root));
        for (Owner owner = owners.poll(); owner != null; owner = owners.poll()) {
            for (ToMany collection : owner.type.collections()) {
                for (Object member : held(collection, owner.entity)) {
                    boolean detached = member != null && seen.add(member) && tracker.entryOf(member) == null;
                    Origin origin = detached ? originOf(collection.target(), member) : null;
                    if (origin != null) {
                        attach(collection.target(), member, origin);
                        owners.add(new Owner(collection.target(), member));
                    }
                }
            }
        }
    }

    private @Nullable Origin originOf(EntityType type, Object entity) {
        type.checkInstance(entity);
        Entry former = Entry.carriedBy(type, entity);
        if (former != null && former.hasRow()) {
            Binding binding = Objects.requireNonNull(former.binding);
            return new Origin(binding, binding.keyOf(former.stored()), Objects.requireNonNull(former.row), former);
        }
        byte[] key = keyOf(type, entity);
        if (key == null) {
            return null;
        }
        try (View view = session.read()) {
            Binding binding = session.bind(type, view);
            byte[] row = view.spaces().get(binding.table().space(), key);
            return row == null ? null : new Origin(binding, key, row, null);
        }
    }

    private Entry attach(EntityType type, Object entity, Origin origin) {
        Entry twin = tracker.byKey.get(type, origin.key);
        if (twin != null) {
            copyOnto(twin, entity, origin);
            return twin;
        }
        var entry = new Entry(session, type, entity, State.STORED);
        entry.setRow(origin.binding, origin.key, origin.row);
        entry.resync = true;
        Entry former = origin.former;
        if (former != null) {
            entry.links = former.links == null ? null : former.links.clone();
            passCollections(former, entry);
        } else {
            // Nothing says what its collections held, so they can add members but take none away.
            for (ToMany collection : type.collections()) {
                List<Object> given = new ArrayList<>(held(collection, entity));
                Members.install(entry, collection, false).hold(given);
            }
            for (ToOne reference : type.references()) {
                if (reference.isHidden()) {
                    entry.link(reference, Link.ASSIGNED);
                }
            }
        }
        tracker.track(entry);
        return entry;
    }

    /** One row is one object, so the tracked one takes the detached one's state, and the row that it was based on. */
    private void copyOnto(Entry twin, Object entity, Origin origin) {
        EntityType type = twin.type;
        Entry former = origin.former;
        for (int field = 0; field < type.fieldCount(); field++) {
            type.set(twin.entity, field, type.get(entity, field));
        }
        if (former != null) {
            twin.setRow(origin.binding, origin.key, origin.row);
        }
        for (ToOne reference : type.references()) {
            Object target = reference.get(entity);
            boolean nullIsMeant = former == null ? reference.isHidden() : former.link(reference) != null;
            if (target != null || nullIsMeant) {
                reference.set(twin.entity, target);
                twin.link(reference, Link.ASSIGNED);
            }
        }
        for (ToMany collection : type.collections()) {
            copyMembers(twin, collection, held(collection, entity), former);
        }
    }

    @SuppressWarnings("unchecked") // a navigation collection takes any entity of its element class
    private void copyMembers(Entry twin, ToMany collection, Collection<?> given, @Nullable Entry former) {
        var members = (Collection<Object>) collection.get(twin.entity);
        if (members == null) {
            members = Members.install(twin, collection, false);
        }
        if (former != null && former.link(collection) instanceof Object[] loaded) {
            Set<Object> kept = Members.identitySet(given);
            for (Object member : loaded) {
                Entry gone = kept.contains(member) ? null : existing(collection.target(), member);
                if (gone != null) {
                    members.removeIf(element -> element == gone.entity);
                }
            }
        }
        members.addAll(given);
    }

    private static void passCollections(@Nullable Entry former, Entry next) {
        for (ToMany collection : next.type.collections()) {
            Members members = Members.of(collection.get(next.entity));
            if (members != null && members.owner() == former) {
                members.passTo(next);
            }
        }
    }

    /** The elements of a collection that are in memory. */
    private static Collection<?> held(ToMany collection, Object entity) {
        Object field = collection.get(entity);
        Members members = Members.of(field);
        return members != null ? members.held() : field == null ? List.of() : (Collection<?>) field;
    }

    private byte @Nullable [] keyOf(EntityType type, Object entity) {
        @Nullable Object[] values = new Object[type.slotCount()];
        for (int slot : type.key()) {
            values[slot] = type.get(entity, slot);
        }
        if (type.needsKey(values) || Index.anyNull(values, type.key())) {
            return null;
        }
        try (View view = session.read()) {
            return session.bind(type, view).keyOf(values);
        }
    }
}
