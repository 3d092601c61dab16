package dev.rize.context;

import dev.rize.context.Entry.Mark;
import dev.rize.mapping.Binding;
import dev.rize.mapping.InverseOne;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToOne;
import dev.rize.query.plan.Plan;
import dev.rize.query.plan.Planner;
import dev.rize.spi.Cursor;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows references. Where no view is given, it reads the current state. */
final class TargetLoader {
    private final Session session;

    TargetLoader(Session session) {
        this.session = session;
    }

    /** Loads a navigation that leads to one entity. */
    void loadSingle(Entry entry, Navigator navigation, @Nullable View given) {
        if (navigation.get(entry.entity) != null) {
            entry.noteLoaded(navigation, Mark.ASSIGNED);
            return;
        }
        Object target = navigation instanceof ToOne reference
                ? referenced(entry, reference, given)
                : session.members.loadOne(entry, (InverseOne) navigation, given);
        // A new entity may yet be given a foreign key.
        if (target != null || entry.row != null) {
            entry.settle(navigation, target);
        }
    }

    /** The entity that a row's values refer to. A row of another subclass than the declared one is none. */
    @Nullable
    Object target(View view, ToOne reference, @Nullable Object[] values, boolean tracked) {
        Entry known = tracked && reference.isToKey()
                ? session.tracker.byKey.get(reference.target(), reference.targetKey(values))
                : null;
        if (known != null) {
            return known.type.isA(reference.target()) ? known.entity : null;
        }
        Binding binding = session.bind(reference.target(), view);
        boolean isRoot = reference.target().parent() == null;
        for (Cursor rows = targets(view, binding, reference, values).open(); rows.next(); ) {
            if (isRoot || session.loader.bindingIfInstance(view, binding, rows.value()) != null) {
                return session.loader.entity(view, binding, rows, tracked);
            }
        }
        return null;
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
            for (Cursor rows = targets(view, session.bind(reference.target(), view), reference, values)
                            .open();
                    rows.next(); ) {
                Entry known = byKey.get(reference.target(), rows.key());
                if (known != null) {
                    found.add(known);
                }
            }
        }
        return found;
    }

    private @Nullable Object referenced(Entry entry, ToOne reference, @Nullable View given) {
        @Nullable Object[] values = foreignKey(entry, reference);
        if (!reference.refers(values) || (entry.row == null && session.isClosed())) {
            return null;
        }
        session.loader.checkOpen(reference);
        session.enter();
        try {
            return session.<@Nullable Object>read(given, view -> target(view, reference, values, entry.loadsTracked()));
        } finally {
            session.leave();
        }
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
            fields[slot] = entry.type.values().get(entry.entity, slot);
        }
        if (stored == null) {
            return fields;
        }
        boolean edited = reference.isEdited(fields, stored);
        entry.resync |= edited;
        return edited ? fields : stored;
    }
}
