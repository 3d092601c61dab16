package dev.rize.context;

import dev.rize.context.Entry.Mark;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.InverseOne;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Returns one entry to the row that it had before a transaction. The entity keeps its values and relationships, which
 * count as edits again, and loses the keys and the version that were never committed.
 */
final class Undo {
    final Entry entry;
    private final @Nullable Binding binding;
    private final byte @Nullable [] row;
    private final @Nullable Object[] fields;
    /** By navigation, the members that each collection had when it was first seen loaded. */
    private @Nullable Object @Nullable [] loaded;

    private @Nullable List<Addition> additions;

    private record Addition(ToMany collection, Object member) {}

    Undo(Entry entry) {
        this.entry = entry;
        binding = entry.binding;
        row = entry.row;
        int[] filledIn = entry.type.filledIn();
        fields = new Object[filledIn.length];
        for (int i = 0; i < filledIn.length; i++) {
            fields[i] = entry.type.values().get(entry.entity, filledIn[i]);
        }
    }

    boolean wasNew() {
        return row == null;
    }

    void noteLoadedCollections() {
        if (wasNew() || entry.loaded == null) {
            return;
        }
        loaded = loaded == null ? new Object[entry.loaded.length] : loaded;
        for (ToMany collection : entry.type.collections()) {
            if (loaded[collection.index()] == null) {
                loaded[collection.index()] = entry.asLoaded(collection);
            }
        }
    }

    /** Notes members that an unloaded collection lets go of, now that they are stored. */
    void noteAdditions(ToMany collection, List<Object> members) {
        for (Object member : members) {
            additions = additions == null ? new ArrayList<>() : additions;
            additions.add(new Addition(collection, member));
        }
    }

    /** Takes the entities whose rows the transaction inserted. */
    void run(Set<Object> unsaved) {
        EntityType type = entry.type;
        noteLoadedCollections();
        entry.binding = binding;
        entry.row = row;
        entry.state = Entry.State.DETACHED;
        restore(type.generated());
        restore(type.version());
        for (ToOne reference : type.references()) {
            if (unsaved.contains(reference.get(entry.entity))) {
                Arrays.stream(reference.slots()).forEach(this::restore);
            }
            if (entry.asLoaded(reference) != null) {
                entry.noteLoaded(reference, wasNew() ? null : Mark.ASSIGNED);
            }
        }
        for (InverseOne navigation : type.navigations().inverseOnes()) {
            if (entry.asLoaded(navigation) != null) {
                entry.noteLoaded(navigation, wasNew() ? null : Mark.ASSIGNED);
            }
        }
        for (ToMany collection : type.collections()) {
            entry.noteLoaded(collection, membersBefore(collection, unsaved));
        }
        for (Addition addition : additions == null ? List.<Addition>of() : additions) {
            Members members = Members.unloaded(entry, addition.collection);
            ToOne inverse = addition.collection.inverse();
            if (members != null && (inverse == null || inverse.get(addition.member) == entry.entity)) {
                members.add(addition.member);
            }
        }
    }

    /** What a collection had before the transaction, or null if it was never loaded. */
    private Object @Nullable [] membersBefore(ToMany collection, Set<Object> unsaved) {
        if (loaded == null || !(loaded[collection.index()] instanceof Object[] members)) {
            return null;
        }
        // One that was loaded only after a save showed that save's additions as stored.
        Set<Object> added = Identities.newSet();
        if (additions != null && collection.inverse() == null) {
            Set<Object> held = Identities.setOf(Members.heldIn(collection, entry.entity));
            for (Addition addition : additions) {
                if (addition.collection == collection && held.contains(addition.member)) {
                    added.add(addition.member);
                }
            }
        }
        return Arrays.stream(members)
                .filter(member -> !unsaved.contains(member) && !added.contains(member))
                .toArray();
    }

    private void restore(int slot) {
        int at = Arrays.binarySearch(entry.type.filledIn(), slot);
        if (at >= 0) {
            entry.set(slot, fields[at]);
        }
    }
}
