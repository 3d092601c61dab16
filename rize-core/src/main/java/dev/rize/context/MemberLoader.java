package dev.rize.context;

import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.InverseOne;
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

/** Loads and counts the entities that refer to an owner, or are linked to it. */
final class MemberLoader {
    private final Session session;

    MemberLoader(Session session) {
        this.session = session;
    }

    /** The stored members of a collection, which the owner's entry remembers as loaded. */
    List<Object> load(Entry owner, ToMany collection, @Nullable View given) {
        List<Object> members = read(owner, collection, given);
        if (!collection.orderBy().isEmpty()) {
            MemberOrder.sort(collection, members);
        }
        owner.noteLoaded(collection, members.toArray());
        return members;
    }

    /** The entity that refers to the owner in a one-to-one. */
    @Nullable
    Object loadOne(Entry owner, InverseOne navigation, @Nullable View given) {
        List<Object> found = owner.row == null ? List.of() : read(owner, navigation, given);
        return found.isEmpty() ? null : found.get(0);
    }

    /** How many members of a collection are stored. */
    long count(Entry owner, ToMany collection) {
        ToOne inverse = collection.inverse();
        EntityType related = inverse != null
                ? inverse.owner()
                : collection.links().far(collection).type();
        // An index cannot tell the rows of a subclass from the others.
        if (collection.target() != related || owner.row == null) {
            return read(owner, collection, null).size();
        }
        session.loader.checkOpen(collection);
        session.enter();
        try (View view = session.read()) {
            Plan plan = inverse == null
                    ? links(view, collection).at(collection.links().near(collection), owner.stored())
                    : referring(view, session.bind(collection.target(), view), owner, inverse);
            return plan == null ? 0 : plan.count();
        } finally {
            session.leave();
        }
    }

    /** Whether an object is a stored member of a collection that is not loaded. */
    boolean isMember(Members members, @Nullable Object element) {
        Entry owner = members.owner();
        ToMany collection = members.navigation();
        Entry entry = element == null ? null : session.tracker.entryOf(element);
        if (entry == null || !entry.hasRow() || !entry.type.isA(collection.target())) {
            return false;
        }
        ToOne inverse = collection.inverse();
        if (inverse != null) {
            return inverse.refersTo(entry.stored(), owner.stored());
        }
        try (View view = session.read()) {
            LinkRows links = links(view, collection);
            byte[] key = links.table().keyOf(links.between(collection, owner.stored(), entry.stored()));
            return view.spaces().get(links.table().space(), key) != null;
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

    private List<Object> read(Entry owner, Navigator navigation, @Nullable View given) {
        session.loader.checkOpen(navigation);
        session.enter();
        try {
            if (given != null) {
                return readIn(given.borrowed(), owner, navigation);
            } else if (session.mayRepeatReads()) {
                return session.read(null, view -> readIn(view, owner, navigation));
            }
            try (View view = session.read()) {
                return readIn(view, owner, navigation);
            }
        } finally {
            session.leave();
        }
    }

    private List<Object> readIn(View view, Entry owner, Navigator navigation) {
        List<Object> members = new ArrayList<>();
        Binding binding = session.bind(navigation.target(), view);
        ToOne inverse = navigation.inverse();
        if (inverse != null) {
            for (Cursor rows = open(view, binding, owner, inverse); rows != null && rows.next(); ) {
                addMember(view, binding, rows.key(), rows.value(), owner, inverse, members);
            }
        } else if (owner.row != null) {
            List<byte[]> keys = links(view, (ToMany) navigation).keysAcross((ToMany) navigation, owner.stored());
            view.spaces().prefetch(binding.table().space(), keys);
            for (byte[] key : keys) {
                byte[] row = view.spaces().get(binding.table().space(), key);
                addMember(view, binding, key, Objects.requireNonNull(row), owner, null, members);
            }
        }
        return members;
    }

    private void addMember(
            View view,
            Binding declared,
            byte[] key,
            byte[] row,
            Entry owner,
            @Nullable ToOne inverse,
            List<Object> members) {
        Binding binding = session.loader.bindingIfInstance(view, declared, row);
        if (binding == null) {
            return;
        }
        Entry member = session.loader.entry(view, binding, key, row, owner.loadsTracked());

        if (inverse != null
                && inverse.isToKey()
                && member.session == session
                && member.asLoaded(inverse) == null
                && inverse.get(member.entity) == null
                && Arrays.equals(member.row, row)) {
            member.settle(inverse, owner.entity);
        }
        members.add(member.entity);
    }

    private LinkRows links(View view, ToMany collection) {
        return new LinkRows(view.spaces(), collection.links(), session.model.table(collection.links(), view.catalog()));
    }

    /** An owner's key is already what its members' index entries begin with, so the usual case needs no plan. */
    private static @Nullable Cursor open(View view, Binding binding, Entry owner, ToOne inverse) {
        Index index = binding.indexOf(inverse);
        if (index != null && owner.key != null && owner.row != null && inverse.isToKey()) {
            return Planner.rowsAt(view.spaces(), binding.table(), index, owner.key);
        }
        Plan plan = referring(view, binding, owner, inverse);
        return plan == null ? null : plan.open();
    }

    private static @Nullable Plan referring(View view, Binding binding, Entry owner, ToOne inverse) {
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
}
