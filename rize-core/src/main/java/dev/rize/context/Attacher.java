package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.error.ConflictException;
import dev.rize.mapping.EntityKeys;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides what an object that the application hands over is to a context: new, removed, or the name of a row. */
final class Attacher {
    private final Session session;
    private final Tracker tracker;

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
            Entry stored = new Merger(session).attach(type, entity);
            entry = stored == null ? trackNew(type, entity) : stored;
        }
        entry.state = entry.row == null ? State.DISCARDED : State.REMOVED;
    }

    /** Tracks an object that has no row. */
    Entry trackNew(EntityType declared, Object entity) {
        EntityType type = session.types.of(declared, entity);
        Entry former = Entry.carriedBy(type, entity);
        Entry entry = former;
        if (entry == null || entry.session != session || entry.row != null) {
            for (ToOne reference : type.references()) {
                if (former != null && former.row != null && reference.isHidden()) {
                    former.session.loader.load(former, reference, null); // only the former entry knows this foreign key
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
    Entry standIn(EntityType type, Object entity, Supplier<View> view) {
        Entry former = Entry.carriedBy(type, entity);
        boolean wasLoaded = former != null && former.hasRow();
        byte[] key = EntityKeys.of(type, entity);
        Entry entry = key == null ? null : session.loader.find(view.get(), type, key);
        if (entry == null && wasLoaded) {
            throw new ConflictException("Cannot save: a navigation leads to a detached " + type.name()
                    + " whose row is not there. Someone else deleted it; refer to another, or add it again.");
        }
        if (entry == null || wasLoaded) {
            return entry;
        }
        // A key that the application chose may be a mistake, so it names an existing row only if all else agrees.
        boolean same = entry.type == type
                && (type.generated() != Table.NONE
                        || Objects.requireNonNull(entry.binding)
                                .matches(entity, Objects.requireNonNull(entry.row), new RowWriter()));
        return same && entry.state != State.REMOVED ? entry : null;
    }

    /** The tracked entry of an object, or of the row with its key. */
    @Nullable
    Entry existing(EntityType type, Object entity) {
        Entry entry = tracker.entryOf(entity);
        byte[] key = entry == null ? EntityKeys.of(type, entity) : null;
        return key == null ? entry : session.loader.find(type, key);
    }

    static void passCollections(@Nullable Entry former, Entry next) {
        for (ToMany collection : next.type.collections()) {
            Members members = Members.of(collection.get(next.entity));
            if (members != null && members.owner() == former) {
                members.passTo(next);
            }
        }
    }
}
