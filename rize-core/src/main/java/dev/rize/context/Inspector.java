package dev.rize.context;

import dev.rize.annotation.Moment;
import dev.rize.context.Entry.Link;
import dev.rize.context.Entry.State;
import dev.rize.error.RizeException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.spi.Proxied;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells the application what a context knows of one entity, and lets it attach, detach and reload that entity. */
public final class Inspector {
    /** The states as the application sees them. */
    public enum Status {
        DETACHED,
        ADDED,
        UNCHANGED,
        MODIFIED,
        REMOVED
    }

    private final Session session;
    private final EntityType type;
    private final Object given;

    Inspector(Session session, EntityType type, Object entity) {
        this.session = session;
        this.type = type;
        this.given = entity;
    }

    /** The fields that differ from the loaded row. */
    static List<String> editedFields(Entry entry) {
        @Nullable Object[] stored = entry.stored();
        @Nullable Object[] now = entry.type.values().capture(entry.entity);
        return Arrays.stream(entry.type.fields())
                .filter(slot -> !entry.type.slot(slot).shows(stored[slot], now[slot]))
                .mapToObj(entry.type.shape()::fieldName)
                .toList();
    }

    /** The fields and navigations that differ from how they were loaded. */
    static List<String> editedMembers(Entry entry) {
        List<String> names = new ArrayList<>(editedFields(entry));
        for (Navigator navigation : entry.type.navigations().all()) {
            if (navigation instanceof ToMany collection ? isEdited(entry, collection) : isEdited(entry, navigation)) {
                names.add(navigation.name());
            }
        }
        return names;
    }

    private static boolean isEdited(Entry entry, ToMany collection) {
        Members unloaded = Members.unloaded(entry, collection);
        if (unloaded != null) {
            return !unloaded.held().isEmpty();
        }
        Object[] now =
                collection.get(entry.entity) instanceof Collection<?> members ? members.toArray() : new Object[0];
        return !(entry.link(collection) instanceof Object[] loaded && CollectionDetector.areSame(now, loaded));
    }

    private static boolean isEdited(Entry entry, Navigator single) {
        Object link = entry.link(single);
        Object target = single.get(entry.entity);
        if (link == Link.ASSIGNED && single instanceof ToOne reference) {
            return target == null
                    ? reference.refers(entry.stored())
                    : !reference.refersTo(
                            entry.stored(), reference.target().values().capture(target));
        }
        return target != (link == Link.NONE ? null : link);
    }

    /** The tracked object, which for a record may have taken the place of the one that was given. */
    public Object entity() {
        return guarded(entry -> entry == null ? given : entry.entity);
    }

    public Status status() {
        return guarded(entry -> entry == null
                ? Status.DETACHED
                : switch (entry.state) {
                    case ADDED -> Status.ADDED;
                    case REMOVED -> Status.REMOVED;
                    case STORED -> editedMembers(entry).isEmpty() ? Status.UNCHANGED : Status.MODIFIED;
                    default -> Status.DETACHED;
                });
    }

    public List<String> edited() {
        return guarded(entry -> editedMembers(withRow(entry, "has no loaded state")));
    }

    /** A new plain object with the fields as they were loaded, and no navigations. */
    public Object original() {
        return guarded(entry -> {
            byte[] row = Objects.requireNonNull(withRow(entry, "has no original values").row);
            return Objects.requireNonNull(Objects.requireNonNull(entry).binding).read(row, 0, row.length);
        });
    }

    public void attach() {
        guarded(entry -> entry != null ? entry : new Merger(session).attachUnchanged(type, given));
    }

    public void detach() {
        guarded(entry -> {
            if (entry != null) {
                drop(entry, State.DETACHED);
            }
            return given;
        });
    }

    /** Returns false if the row is gone. */
    public boolean reload() {
        return guarded(known -> {
            Entry entry = withRow(known, "cannot be reloaded");
            try (View view = session.read()) {
                Binding declared = session.bind(entry.type, view);
                byte[] row = view.spaces().get(declared.table().space(), Objects.requireNonNull(entry.key));
                if (row == null || session.loader.bindingIfInstance(view, declared, row) != declared) {
                    drop(entry, State.DELETED);
                    return false;
                }
                refill(entry, declared, row, view);
                return true;
            }
        });
    }

    private void refill(Entry entry, Binding binding, byte[] row, View view) {
        @Nullable Object[] values = binding.slotsOf(row);
        for (int slot : entry.type.fields()) {
            entry.type.slot(slot).fromStored(values[slot]); // fails before anything has changed if it cannot be held
        }
        session.journal.remember(entry);
        entry.type.call(entry.entity, Moment.BEFORE_LOAD);
        if (entry.type.isRecord()) {
            entry.setAll(values);
        } else {
            // Without reading the fields first, as an edit that a converter refuses has to go too.
            for (int slot : entry.type.fields()) {
                entry.set(slot, values[slot]);
            }
        }
        entry.setRow(binding, entry.key, row);
        entry.state = State.STORED;
        entry.resync = false;
        entry.links = null;

        for (ToMany collection : entry.type.collections()) {
            Members.install(entry, collection, false);
        }
        for (Navigator single : entry.type.navigations().singles()) {
            single.set(entry.entity, null);
            if (!(entry.entity instanceof Proxied)) {
                session.targets.loadSingle(entry, single, view);
            }
        }
        session.loader.finish(entry, view);
    }

    private void drop(Entry entry, State state) {
        if (entry.row != null) {
            session.tracker.byKey.remove(entry);
        }
        entry.state = state;
        session.tracker.sweep();
    }

    private Entry withRow(@Nullable Entry entry, String consequence) {
        if (entry == null || entry.row == null) {
            throw new RizeException("This " + type.name() + (entry == null ? " is not tracked" : " has not been saved")
                    + ", so it " + consequence + ". " + (entry == null ? "Attach it first." : "Save it first."));
        }
        return entry;
    }

    private <R> R guarded(Function<@Nullable Entry, R> work) {
        session.enterOpen();
        try {
            return work.apply(session.tracker.entryOf(given));
        } finally {
            session.leave();
        }
    }
}
