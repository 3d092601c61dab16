package dev.rize.context;

import dev.rize.mapping.ToMany;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a save does to one navigation collection, gathered so that the collection is walked once. */
final class MemberEdits {
    private final Entry owner;
    private final ToMany collection;
    private @Nullable List<Object> additions;
    private @Nullable List<Object> removals;
    private @Nullable IdentityHashMap<Object, Entry> replacements;
    private Object @Nullable [] seen;
    private boolean rebuild;
    private boolean unload;

    MemberEdits(Entry owner, ToMany collection) {
        this.owner = owner;
        this.collection = collection;
    }

    void add(Object member) {
        additions = additions == null ? new ArrayList<>() : additions;
        additions.add(member);
        rebuild = true;
    }

    void remove(Object member) {
        removals = removals == null ? new ArrayList<>() : removals;
        removals.add(member);
        rebuild = true;
    }

    /** Has the tracked object of an entry, as it is after the save, take the place of another that stands for it. */
    void replace(Object standIn, Entry tracked) {
        replacements = replacements == null ? new IdentityHashMap<>() : replacements;
        replacements.put(standIn, tracked);
        rebuild = true;
    }

    /** Fixes what the edits apply to, as the field may hold another owner's collection, which the save empties. */
    void startFrom(Object[] members) {
        seen = members;
    }

    void dropRepeats() {
        rebuild = true;
    }

    /** Has the collection read again when it is next used, as the context does not know all its members. */
    void unload() {
        unload = true;
    }

    /** Edits the collection, and remembers the result as its loaded state. */
    void apply() {
        if (!owner.isTracked()) {
            return;
        }
        Members pending = Members.unloaded(owner, collection);
        if (pending != null && owner.undo != null) {
            List<Object> stored = new ArrayList<>(pending.held());
            stored.removeIf(member -> owner.session.tracker.entryOf(member) == null);
            owner.undo.noteAdditions(collection, stored);
        }
        Members unloaded = unload ? Members.install(owner, collection, false) : pending;
        if (unloaded != null) {
            unloaded.hold(new ArrayList<>());
            owner.noteLoaded(collection, null);
            return;
        }
        Collection<?> field = (Collection<?>) collection.get(owner.entity);
        Object[] members = seen != null ? seen : field == null ? new Object[0] : field.toArray();
        List<Object> edited = rebuild ? edit(members) : null;
        boolean differs = edited != null && !Identities.areSame(members, edited.toArray());
        Members own = Members.of(field);
        if (own != null && own.owner() == owner) {
            if (edited != null && differs) {
                own.hold(edited);
            }
        } else if (field == null || own != null || differs || field instanceof Set) {
            // An application's own set is filled again in any case: its members' hash codes may hang on their new keys.
            List<Object> wanted = edited == null ? new ArrayList<>(List.of(members)) : edited;
            if (field == null || own != null || !refill(field, wanted)) {
                Members.install(owner, collection, true).hold(wanted);
            }
        }
        owner.noteLoaded(collection, edited == null && !(field instanceof Set) ? members : current());
    }

    /** Makes a loaded collection hold these members, and leaves what it remembers as loaded. */
    static void replace(Entry owner, ToMany collection, List<Object> members) {
        Collection<?> field = (Collection<?>) collection.get(owner.entity);
        Members own = Members.of(field);
        if (own != null && own.owner() == owner) {
            own.hold(members);
        } else if (field == null || own != null || !refill(field, members)) {
            Members.install(owner, collection, true).hold(members);
        }
    }

    private Object[] current() {
        return ((Collection<?>) Objects.requireNonNull(collection.get(owner.entity))).toArray();
    }

    private List<Object> edit(Object[] members) {
        List<Object> edited = new ArrayList<>(List.of(members));
        for (int i = 0; replacements != null && i < edited.size(); i++) {
            Entry tracked = replacements.get(edited.get(i));
            edited.set(i, tracked == null ? edited.get(i) : tracked.entity);
        }

        if (removals != null) {
            edited.removeIf(Identities.setOf(removals)::contains);
        }
        if (additions != null) {
            edited.addAll(additions);
        }
        Set<Object> met = Identities.newSet();
        edited.removeIf(member -> !met.add(member));
        return edited;
    }

    /** Keeps the application's own collection if it can hold the members, as the application may hold on to it. */
    @SuppressWarnings("unchecked") // it held entities of this class, or was declared to
    private static boolean refill(Collection<?> field, List<Object> members) {
        if (field instanceof Set && field.isEmpty() && !members.isEmpty()) {
            return false; // nothing shows that these entities are fit for hashing
        }
        try {
            field.clear();
            ((Collection<Object>) field).addAll(members);
            return field.size() == members.size();
        } catch (RuntimeException immutableOrUnhashable) {
            return false;
        }
    }
}
