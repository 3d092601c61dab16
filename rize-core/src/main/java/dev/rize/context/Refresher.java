package dev.rize.context;

import dev.rize.context.Entry.Mark;
import dev.rize.context.Entry.State;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.LinkTable;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.Parts;
import dev.rize.mapping.Slot;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.table.RowChange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes tracked entities show a write that went past them, and keeps what the application has edited and not yet saved.
 * It hears each change while the write runs, holds those that concern the context, and applies them once it has stood.
 */
final class Refresher implements Consumer<RowChange> {
    private final Session session;
    private final List<RowChange> changes = new ArrayList<>();

    Refresher(Session session) {
        this.session = session;
    }

    @Override
    public void accept(RowChange change) {
        EntityType type = session.model.typeBefore(change);
        boolean concerns = type == null
                ? !linkedHolders(change).isEmpty()
                : isTracked(type, change) || joinsLoadedCollection(type, change);
        if (concerns) {
            changes.add(change);
        }
    }

    void apply() {
        IdentityHashMap<Entry, Set<Navigator>> outdated = new IdentityHashMap<>();
        for (RowChange change : changes) {
            EntityType type = session.model.typeBefore(change);
            if (type == null) {
                linkedHolders(change)
                        .forEach((holder, collections) -> outdated.computeIfAbsent(holder, unused -> new HashSet<>())
                                .addAll(collections));
                continue;
            }
            Binding binding = session.model.bind(type, change.table());
            @Nullable Object[] before = binding.slotsOf(Objects.requireNonNull(change.rowBefore()));
            @Nullable Object[] after = change.rowAfter() == null ? null : binding.slotsOf(change.rowAfter());
            for (ToOne reference : type.references()) {
                if (!session.model.inversesOf(reference).isEmpty() && !reference.isSameIn(before, after)) {
                    noteOwners(reference, before, outdated);
                    noteOwners(reference, after, outdated);
                }
            }
            Entry entry = session.tracker.byKey.get(type, change.key());
            if (entry != null) {
                session.journal.remember(entry);
                if (after == null) {
                    session.tracker.drop(entry, State.DELETED);
                } else {
                    refresh(entry, binding, change, before, after);
                }
            }
        }
        session.tracker.sweep();
        outdated.forEach((owner, collections) -> collections.stream()
                .filter(navigation -> owner.isTracked() && owner.type.isA(navigation.owner()))
                .forEach(navigation -> {
                    if (navigation instanceof ToMany collection) {
                        reload(owner, collection);
                    } else {
                        reloadSingle(owner, navigation);
                    }
                }));
    }

    /** The tracked entities at the ends of a deleted link, with their loaded collections that it was part of. */
    private Map<Entry, List<ToMany>> linkedHolders(RowChange change) {
        LinkTable links = session.model.linksOf(change.table().name());
        Map<Entry, List<ToMany>> holders = new HashMap<>();
        for (LinkTable.End end : links == null ? List.<LinkTable.End>of() : List.of(links.owner(), links.member())) {
            Entry holder = session.tracker.byKey.get(end.type(), end.keyIn(Objects.requireNonNull(change.before())));
            if (holder != null) {
                holders.put(
                        holder,
                        Stream.of(holder.type.collections())
                                .filter(each -> each.inverse() == null && each.links() == links)
                                .toList());
            }
        }
        return holders;
    }

    private boolean isTracked(EntityType type, RowChange change) {
        return session.tracker.byKey.get(type, change.key()) != null;
    }

    private boolean joinsLoadedCollection(EntityType type, RowChange change) {
        byte[] row = change.rowAfter();
        if (row == null || session.tracker.entries().isEmpty()) {
            return false;
        }
        for (ToOne reference : type.references()) {
            List<Navigator> inverses = session.model.inversesOf(reference);
            if (inverses.isEmpty()) {
                continue;
            } else if (!reference.isToKey()) {
                return true;
            }
            @Nullable Object[] after = session.model.bind(type, change.table()).slotsOf(row);
            Entry owner = reference.refers(after)
                    ? session.tracker.byKey.get(reference.target(), reference.targetKey(after))
                    : null;
            if (owner != null
                    && inverses.stream()
                            .anyMatch(inverse -> owner.type.isA(inverse.owner()) && owner.asLoaded(inverse) != null)) {
                return true;
            }
        }
        return false;
    }

    private void noteOwners(
            ToOne reference, @Nullable Object @Nullable [] values, Map<Entry, Set<Navigator>> outdated) {
        if (values != null && reference.refers(values)) {
            for (Entry owner : session.targets.trackedTargets(reference, values)) {
                outdated.computeIfAbsent(owner, unused -> new HashSet<>()).addAll(session.model.inversesOf(reference));
            }
        }
    }

    /** An entity that was out of date already takes the changed values and stays so, and an edit of it will conflict. */
    private void refresh(
            Entry entry, Binding binding, RowChange change, @Nullable Object[] before, @Nullable Object[] after) {
        EntityType type = entry.type;
        boolean current = Arrays.equals(entry.row, change.rowBefore());
        @Nullable Object[] loaded = entry.stored();
        @Nullable Object[] fields = type.values().capture(entry.entity);
        @Nullable Object[] next = loaded.clone();
        for (int slot = 0; slot < next.length; slot++) {
            if (Objects.deepEquals(before[slot], after[slot]) || (slot == type.version() && !current)) {
                continue;
            }
            next[slot] = after[slot];
            Slot field = type.slot(slot);
            fields[slot] = field.shows(loaded[slot], fields[slot])
                    ? after[slot]
                    : Parts.keepEdits(field.storedType(), loaded[slot], fields[slot], after[slot]);
        }
        entry.setAll(fields);
        if (current) {
            entry.setRow(binding, entry.key, Objects.requireNonNull(change.rowAfter()));
        } else {
            Binding own = Objects.requireNonNull(entry.binding);
            entry.setRow(own, entry.key, own.rowWith(next, entry.row));
        }
        for (ToOne reference : type.references()) {
            if (!reference.isSameIn(loaded, next)) {
                reloadSingle(entry, reference);
            }
        }
    }

    /** Loads a reference again, unless it is not loaded or the application has set it. */
    private void reloadSingle(Entry entry, Navigator single) {
        Object loaded = entry.asLoaded(single);
        if (loaded != null && single.get(entry.entity) == (loaded == Mark.NONE ? null : loaded)) {
            single.set(entry.entity, null);
            entry.noteLoaded(single, null);
            session.targets.loadSingle(entry, single, null);
        }
    }

    /** Reads a loaded collection again, and repeats on it what the application has done since it was loaded. */
    private void reload(Entry owner, ToMany collection) {
        if (!(owner.asLoaded(collection) instanceof Object[] loaded)
                || !(collection.get(owner.entity) instanceof Collection<?> field)) {
            return;
        }
        session.journal.remember(owner);
        List<Object> stored = session.members.load(owner, collection, null);
        Set<Object> was = Identities.setOf(Arrays.asList(loaded));
        Set<Object> is = Identities.setOf(stored);
        List<Object> members = new ArrayList<>(field);
        members.removeIf(member -> was.contains(member) && !is.contains(member));
        Set<Object> held = Identities.setOf(members);
        stored.stream()
                .filter(member -> !was.contains(member) && !held.contains(member))
                .forEach(members::add);
        MemberEdits.replace(owner, collection, members);
    }
}
