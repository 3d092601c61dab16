package dev.rize.context;

import dev.rize.context.Entry.Link;
import dev.rize.context.Entry.State;
import dev.rize.error.RizeException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.query.plan.Plan;
import dev.rize.query.plan.Planner;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Index;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes entities from rows, and loads their navigations. Where no view is given, it reads the current state. */
final class Loader {
    private final Session session;
    private final List<Entry> eager = new ArrayList<>(0);

    Loader(Session session) {
        this.session = session;
    }

    /** The entity of the row under the cursor. */
    Object entity(Binding binding, Cursor row, boolean tracked) {
        if (tracked) {
            return track(binding, row.key(), row.value()).entity;
        }
        return binding.type().hasNavigations()
                ? create(binding, null, row.value(), State.DETACHED).entity
                : binding.read(row.valueArray(), row.valueOffset(), row.valueLength());
    }

    /** The tracked entry of a row that exists in the current state. */
    @Nullable
    Entry find(EntityType type, byte[] key) {
        try (View view = session.read()) {
            return find(view, type, key);
        }
    }

    @Nullable
    Entry find(View view, EntityType type, byte[] key) {
        Binding binding = session.bind(type, view);
        byte[] row = view.spaces().get(binding.table().space(), key);
        return row == null ? null : track(binding, key, row);
    }

    void loadReference(Entry entry, ToOne reference, @Nullable View given) {
        if (reference.get(entry.entity) != null) {
            entry.link(reference, Link.ASSIGNED);
            return;
        }
        @Nullable Object[] values = foreignKey(entry, reference);
        Object target = null;
        if (reference.refers(values) && (entry.row != null || !session.isClosed())) {
            checkOpen(reference);
            session.enter();
            try (View own = given == null ? session.read() : null) {
                target = target(
                        Objects.requireNonNull(own == null ? given : own), reference, values, entry.loadsTracked());
            } finally {
                session.leave();
            }
        }
        // A new entity may yet be given a foreign key.
        if (target != null || entry.row != null) {
            entry.settle(reference, target);
        }
    }

    /** The entity that a row's values refer to. */
    @Nullable
    Object target(View view, ToOne reference, @Nullable Object[] values, boolean tracked) {
        Entry known = tracked && reference.isToKey()
                ? session.tracker.byKey.get(reference.target(), reference.targetKey(values))
                : null;
        if (known != null) {
            return known.entity;
        }
        Binding binding = session.bind(reference.target(), view);
        Cursor rows = targets(view, binding, reference, values).open();
        return rows.next() ? entity(binding, rows, tracked) : null;
    }

    /** The tracked entries that a row's values refer to. */
    List<Entry> trackedTargets(ToOne reference, @Nullable Object[] values) {
        IdentityMap byKey = session.tracker.byKey;
        if (reference.isToKey()) {
            Entry known = byKey.get(reference.target(), reference.targetKey(values));
            return known == null ? List.of() : List.of(known);
        }
        List<Entry> found = new ArrayList<>();
        try (View view = session.read()) {
            Plan plan = targets(view, session.bind(reference.target(), view), reference, values);
            for (Cursor rows = plan.open(); rows.next(); ) {
                Entry known = byKey.get(reference.target(), rows.key());
                if (known != null) {
                    found.add(known);
                }
            }
        }
        return found;
    }

    /** The stored members of a collection, which the owner's entry remembers as loaded. */
    List<Object> loadMembers(Entry owner, ToMany collection, @Nullable View given) {
        checkOpen(collection);
        List<Object> members = new ArrayList<>();
        session.enter();
        try (View own = given == null ? session.read() : null) {
            View view = Objects.requireNonNull(own == null ? given : own);
            Binding binding = session.bind(collection.target(), view);
            for (Cursor rows = openMembers(view, binding, owner, collection); rows != null && rows.next(); ) {
                members.add(member(binding, rows, owner, collection.inverse()));
            }
        } finally {
            session.leave();
        }
        owner.link(collection, members.toArray());
        return members;
    }

    /** How many members of a collection are stored. */
    long countMembers(Entry owner, ToMany collection) {
        checkOpen(collection);
        session.enter();
        try (View view = session.read()) {
            Plan plan = members(view, session.bind(collection.target(), view), owner, collection);
            return plan == null ? 0 : plan.count();
        } finally {
            session.leave();
        }
    }

    /** Whether the context takes a row for a member that someone else has since moved away or deleted. */
    boolean hasLeft(View view, Entry member, ToOne inverse, Entry owner) {
        @Nullable Object[] target = owner.stored();
        if (!inverse.refersTo(member.stored(), target)) {
            return false;
        }
        Binding binding = session.bind(member.type, view);
        byte[] row = view.spaces().get(binding.table().space(), Objects.requireNonNull(member.key));
        return row == null || !inverse.refersTo(binding.slotsOf(row), target);
    }

    boolean isMember(Members members, @Nullable Object element) {
        Entry owner = members.owner();
        Entry entry = element == null ? null : session.tracker.entryOf(element);
        return entry != null
                && entry.hasRow()
                && members.navigation().inverse().refersTo(entry.stored(), owner.stored());
    }

    private Object member(Binding binding, Cursor rows, Entry owner, ToOne inverse) {
        byte[] row = rows.value();
        Entry member =
                owner.loadsTracked() ? track(binding, rows.key(), row) : create(binding, null, row, State.DETACHED);
        boolean fresh = member.row == row;
        if (inverse.isToKey()
                && member.session == session
                && member.link(inverse) == null
                && (fresh || (inverse.get(member.entity) == null && Arrays.equals(member.row, row)))) {
            member.settle(inverse, owner.entity);
        }
        return member.entity;
    }

    /** An owner's key is already what its members' index entries begin with, so the usual case needs no plan. */
    private static @Nullable Cursor openMembers(View view, Binding binding, Entry owner, ToMany collection) {
        Index index = binding.indexOf(collection.inverse());
        if (index != null
                && owner.key != null
                && owner.row != null
                && collection.inverse().isToKey()) {
            return Planner.rowsAt(view.spaces(), binding.table(), index, owner.key);
        }
        Plan plan = members(view, binding, owner, collection);
        return plan == null ? null : plan.open();
    }

    private static @Nullable Plan members(View view, Binding binding, Entry owner, ToMany collection) {
        ToOne inverse = collection.inverse();
        @Nullable Object[] values = owner.row == null ? null : owner.stored();
        return values == null || Index.anyNull(values, inverse.targetSlots())
                ? null
                : Planner.lookUp(
                        view.spaces(),
                        binding.table(),
                        binding.columns(inverse.slots()),
                        values,
                        inverse.targetSlots());
    }

    private static Plan targets(View view, Binding binding, ToOne reference, @Nullable Object[] values) {
        return Planner.lookUp(
                view.spaces(), binding.table(), binding.columns(reference.targetSlots()), values, reference.slots());
    }

    /** The foreign key as the fields have it now, or as stored if they were not edited, which tells none from 0. */
    private static @Nullable Object[] foreignKey(Entry entry, ToOne reference) {
        @Nullable Object[] stored = entry.row == null ? null : entry.stored();
        if (stored != null && reference.isHidden()) {
            return stored;
        }
        @Nullable Object[] fields = new Object[entry.type.slotCount()];
        for (int slot : reference.isHidden() ? new int[0] : reference.slots()) {
            fields[slot] = entry.type.get(entry.entity, slot);
        }
        if (stored == null) {
            return fields;
        }
        boolean edited = reference.isEdited(fields, stored);
        entry.resync |= edited;
        return edited ? fields : stored;
    }

    private Entry track(Binding binding, byte[] key, byte[] row) {
        Entry entry = session.tracker.byKey.get(binding.type(), key);
        Candidates candidates = session.candidates;
        if (entry != null) {
            return entry;
        }
        entry = candidates == null ? null : candidates.standIn(binding.type(), key, row);
        if (entry == null) {
            entry = create(binding, key, row, State.STORED);
            session.tracker.track(entry);
        }
        if (candidates != null) {
            loadEagerly(entry, candidates);
        }
        return entry;
    }

    /** Chains of any length load without recursion, as only the outermost call works through the queue. */
    private void loadEagerly(Entry entry, Candidates candidates) {
        eager.add(entry);
        if (eager.size() > 1) {
            return;
        }
        try {
            for (int i = 0; i < eager.size(); i++) {
                for (ToOne reference : eager.get(i).type.references()) {
                    if (candidates.readsDirectly(reference)) {
                        eager.get(i).load(reference.index());
                    }
                }
            }
        } finally {
            eager.clear();
        }
    }

    private Entry create(Binding binding, byte @Nullable [] key, byte[] row, State state) {
        var entry = new Entry(session, binding.type(), binding.read(row, 0, row.length), state);
        entry.setRow(binding, key, row);
        for (ToMany collection : entry.type.collections()) {
            Members.install(entry, collection, false);
        }
        return entry;
    }

    private void checkOpen(Navigator navigation) {
        if (session.isClosed()) {
            throw new RizeException("Cannot load " + navigation + ": its context is closed. Read it before closing, or"
                    + " load it with the query: include(" + navigation.owner().name() + "_." + navigation.name()
                    + ").");
        }
    }
}
