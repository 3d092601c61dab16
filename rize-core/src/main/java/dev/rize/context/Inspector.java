package dev.rize.context;

import dev.rize.annotation.Moment;
import dev.rize.context.Entry.State;
import dev.rize.error.RizeException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.spi.Proxied;
import dev.rize.table.store.View;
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
                    case STORED -> UnsavedEdits.of(entry).isEmpty() ? Status.UNCHANGED : Status.MODIFIED;
                    default -> Status.DETACHED;
                });
    }

    public List<String> edited() {
        return guarded(entry -> UnsavedEdits.of(withRow(entry, "has no loaded state")));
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
        entry.loaded = null;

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
        session.tracker.drop(entry, state);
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
