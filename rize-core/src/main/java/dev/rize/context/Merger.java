package dev.rize.context;

import dev.rize.context.Entry.Mark;
import dev.rize.context.Entry.State;
import dev.rize.error.ConflictException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityKeys;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the state of detached objects into a context, so that it is saved over their rows. */
final class Merger {
    private final Session session;
    private final Tracker tracker;

    /** The row that a detached object stands for, as the object was loaded or else as it is stored now. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Origin(
            Binding binding,
            byte[] key,
            byte[] row,
            @Nullable Entry former) {}

    Merger(Session session) {
        this.session = session;
        this.tracker = session.tracker;
    }

    /** Attaches an object and the detached members of its collections, and returns the tracked object. */
    Object update(EntityType declared, Object entity) {
        EntityType type = session.types.of(declared, entity);
        Entry root = tracker.entryOf(entity);
        root = root == null ? attach(type, entity) : root;
        if (root == null && !type.needsKey(type.values().capture(entity))) {
            throw new ConflictException("Cannot update " + type.name()
                    + ": no row has its key. Someone else deleted it, or it is new and needs add.");
        }
        if (root != null && type.isRecord() && !type.needsKey(type.values().capture(entity))) {
            root.replaceWith(entity);
        }
        Object tracked = root == null ? entity : root.entity;
        session.attacher.add(type, tracked);
        new MemberMerger(session).attachAll(type, entity);
        return tracked;
    }

    /** The tracked entry that now has the state of an untracked object, or null if the object has no row. */
    @Nullable
    Entry attach(EntityType declared, Object entity) {
        EntityType type = session.types.of(declared, entity);
        Origin origin = originOf(type, entity);
        return origin == null ? null : attach(type, entity, origin);
    }

    /** Tracks an object in the state that it was loaded in, or else as if it had been loaded as it is. */
    Entry attachUnchanged(EntityType type, Object entity) {
        Origin origin = originOf(type, entity);
        if (origin == null || tracker.byKey.get(type, origin.key) != null) {
            throw new ConflictException("Cannot attach " + type.name()
                    + (origin == null
                            ? ": no row has its key. Someone else deleted it, or it is new and needs add."
                            : ": the context has another object for its row. Use update, which copies onto that one."));
        }
        Entry entry = attach(type, entity, origin);
        if (origin.former == null) {
            @Nullable Object[] values = entry.stored();
            @Nullable Object[] own = type.values().capture(entity);
            for (int slot : type.fields()) {
                values[slot] = type.slot(slot).shows(values[slot], own[slot]) ? values[slot] : own[slot];
            }
            byte[] row = origin.binding.rowWith(values, origin.row);
            entry.setRow(origin.binding, origin.key, origin.binding.isSame(row, origin.row) ? origin.row : row);
            for (Navigator single : type.navigations().singles()) {
                entry.noteLoaded(single, single.get(entity));
            }
        }
        return entry;
    }

    private @Nullable Origin originOf(EntityType type, Object entity) {

        Entry former = Entry.carriedBy(type, entity);
        if (former != null && former.hasRow()) {
            byte[] key = type.encode(former.stored(), type.key());
            return new Origin(Objects.requireNonNull(former.binding), key, Objects.requireNonNull(former.row), former);
        }
        byte[] key = EntityKeys.of(type, entity);
        if (key == null) {
            return null;
        }
        return session.<@Nullable Origin>read(null, view -> {
            Binding binding = session.bind(type, view);
            byte[] row = view.spaces().get(binding.table().space(), key);
            return row == null || session.loader.bindingIfInstance(view, binding, row) != binding
                    ? null
                    : new Origin(binding, key, row, null);
        });
    }

    private Entry attach(EntityType type, Object entity, Origin origin) {
        Entry twin = tracker.byKey.get(type, origin.key);
        if (twin != null) {
            copyOnto(twin, entity, origin);
            return twin;
        }
        var entry = new Entry(session, type, entity, State.STORED);
        entry.setRow(origin.binding, origin.key, origin.row);
        entry.resync = true;
        Entry former = origin.former;
        if (former != null) {
            entry.loaded = former.loaded == null ? null : former.loaded.clone();
            Attacher.passCollections(former, entry);
        } else {
            // Nothing says what its collections held, so they can add members but take none away.
            for (ToMany collection : type.collections()) {
                List<Object> given = new ArrayList<>(Members.heldIn(collection, entity));
                Members.install(entry, collection, false).hold(given);
            }
            for (ToOne reference : type.references()) {
                if (reference.isHidden()) {
                    entry.noteLoaded(reference, Mark.ASSIGNED);
                }
            }
        }
        tracker.track(entry);
        return entry;
    }

    /** One row is one object, so the tracked one takes the detached one's state, and the row that it was based on. */
    private void copyOnto(Entry twin, Object entity, Origin origin) {
        EntityType type = twin.type;
        Entry former = origin.former;
        if (type.isRecord()) {
            twin.replaceWith(entity);
        } else {
            twin.setAll(type.values().capture(entity));
        }
        if (former != null) {
            twin.setRow(origin.binding, origin.key, origin.row);
        }
        for (Navigator reference : type.navigations().singles()) {
            Object target = reference.get(entity);
            boolean nullIsMeant = former == null
                    ? reference instanceof ToOne own && own.isHidden()
                    : former.asLoaded(reference) != null;
            if (target != null || nullIsMeant) {
                reference.set(twin.entity, target);
                twin.noteLoaded(reference, Mark.ASSIGNED);
            }
        }
        for (ToMany collection : type.collections()) {
            new MemberMerger(session).copy(twin, collection, Members.heldIn(collection, entity), former);
        }
    }
}
