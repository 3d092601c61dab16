package dev.rize.context;

import dev.rize.mapping.EntityType;
import dev.rize.mapping.ToMany;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes the collections of detached objects into a context. */
final class MemberMerger {
    private final Session session;

    /** The tracked object for each detached one that has been met. */
    private final IdentityHashMap<Object, Object> trackedAs = new IdentityHashMap<>(0);

    private record Owner(EntityType type, Object entity) {}

    MemberMerger(Session session) {
        this.session = session;
    }

    /** Attaches the detached members of an object's collections, and theirs in turn. */
    void attachAll(EntityType type, Object root) {
        Deque<Owner> owners = new ArrayDeque<>(List.of(new Owner(type, root)));
        trackedAs.put(root, root);
        for (Owner owner = owners.poll(); owner != null; owner = owners.poll()) {
            for (ToMany collection : owner.type.collections()) {
                for (Object member : Members.heldIn(collection, owner.entity).toArray()) {
                    if (member != null && !trackedAs.containsKey(member) && session.tracker.entryOf(member) == null) {
                        Entry entry = new Merger(session).attach(collection.target(), member);
                        trackedAs.put(member, entry == null ? member : entry.entity);
                        owners.add(new Owner(session.types.of(collection.target(), member), member));
                    }
                }
                holdTracked(owner.entity, collection);
            }
        }
    }

    /** Repeats on the tracked collection what was done to the detached one since it was loaded. */
    @SuppressWarnings("unchecked") // a navigation collection takes any entity of its element class
    void copy(Entry twin, ToMany collection, Collection<?> given, @Nullable Entry former) {
        List<Object> loaded =
                former != null && former.asLoaded(collection) instanceof Object[] all ? Arrays.asList(all) : List.of();
        Set<Object> kept = Identities.setOf(given);
        Set<Object> gone = Identities.newSet();
        for (Object member : loaded) {
            Entry entry = kept.contains(member) ? null : session.attacher.existing(collection.target(), member);
            if (entry != null) {
                gone.add(entry.entity);
            }
        }
        List<Object> added = new ArrayList<>(given);
        added.removeIf(Identities.setOf(loaded)::contains);
        boolean reordered =
                collection.keepsOrder() && !MemberOrder.beginsWithKept(given.toArray(), loaded.toArray(), kept);
        if (gone.isEmpty() && added.isEmpty() && !reordered) {
            return;
        }
        var members = (Collection<Object>) collection.get(twin.entity);
        if (members == null) {
            members = Members.install(twin, collection, false);
        }
        if (!gone.isEmpty()) {
            members.removeIf(gone::contains);
        }
        members.addAll(added);
        if (reordered && members instanceof List<Object> list) {
            arrange(list, collection, given, Identities.setOf(added));
        }
    }

    /** Puts tracked members in the order of their detached copies. Those that have none come last. */
    private void arrange(List<Object> members, ToMany collection, Collection<?> given, Set<Object> added) {
        var places = new IdentityHashMap<Object, Integer>();
        for (Object member : given) {
            Entry entry = added.contains(member) ? null : session.attacher.existing(collection.target(), member);
            places.putIfAbsent(entry == null ? member : entry.entity, places.size());
        }
        members.sort(Comparator.comparingInt(member -> places.getOrDefault(member, Integer.MAX_VALUE)));
    }

    /** A copy that counted as a loaded member would never be examined, and edits to it would be lost. */
    private void holdTracked(Object owner, ToMany collection) {
        Entry entry = session.tracker.entryOf(owner);
        if (entry == null || !(entry.asLoaded(collection) instanceof Object[] loaded)) {
            return;
        }
        UnaryOperator<Object> tracked = member -> trackedAs.getOrDefault(member, member);
        entry.noteLoaded(collection, Arrays.stream(loaded).map(tracked).toArray());
        Members members = Members.of(collection.get(owner));
        if (members != null && !members.held().isEmpty()) {
            members.held().replaceAll(tracked);
            members.hold(members.held());
        }
    }
}
