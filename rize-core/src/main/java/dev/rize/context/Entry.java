package dev.rize.context;

import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.spi.Proxied;
import dev.rize.spi.ReferenceLoader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a context knows about one entity: the row as it was loaded, and each navigation as it was loaded. */
final class Entry implements ReferenceLoader {
    enum State {
        ADDED,
        STORED,
        REMOVED,
        /** Removed before it was ever saved. It stays until the next save, which must not find it and add it. */
        DISCARDED,
        /** Not tracked. With no row, it is a new proxy that has not been added. */
        DETACHED,
        /** Not tracked, and its row is gone. */
        DELETED
    }

    /** What a reference was loaded with, if that is no entity. */
    enum Mark {
        NONE,
        /** Overwritten without being loaded. */
        ASSIGNED
    }

    final Session session;
    final EntityType type;

    /** Only a record is ever replaced. */
    Object entity;

    State state;

    /** The binding that can decode the row. */
    @Nullable
    Binding binding;

    byte @Nullable [] key;
    byte @Nullable [] row;

    /**
     * By navigation: null until it is loaded; then the entity or a {@link Mark} for a reference, and an array of the
     * members for a collection.
     */
    @Nullable
    Object @Nullable [] loaded;

    /** Whether the next save has to bring the references in line with the foreign keys, changed or not. */
    boolean resync;

    /** Set while a save has work for this entry. */
    @Nullable
    EntryChange change;
    /** Set from its first save in a transaction until that ends. */
    @Nullable
    Undo undo;

    Entry(Session session, EntityType type, Object entity, State state) {
        this.session = session;
        this.type = type;
        this.entity = entity;
        this.state = state;
        if (entity instanceof Proxied proxy) {
            proxy.rize$loader(this);
        }
    }

    /** The entry that an object carries in its proxy or its collections, from whichever context made it. */
    static @Nullable Entry carriedBy(EntityType type, Object entity) {
        if (entity instanceof Proxied proxy) {
            return (Entry) proxy.rize$loader();
        }
        for (ToMany collection : type.collections()) {
            Members members = Members.of(collection.get(entity));
            if (members != null && members.owner().entity == entity) {
                return members.owner();
            }
        }
        return null;
    }

    boolean isTracked() {
        return state != State.DETACHED && state != State.DELETED;
    }

    boolean isRemoved() {
        return state == State.REMOVED || state == State.DISCARDED;
    }

    /** Whether it stands for a row that exists, as far as its context knows. */
    boolean hasRow() {
        return row != null && state != State.DELETED;
    }

    /** Whether what its navigations load is tracked. */
    boolean loadsTracked() {
        return state != State.DETACHED || row == null;
    }

    void setRow(Binding rowBinding, byte @Nullable [] rowKey, byte[] rowBytes) {
        binding = rowBinding;
        key = rowKey;
        row = rowBytes;
    }

    /** The values of the row, by slot, in a new array. */
    @Nullable
    Object[] stored() {
        return Objects.requireNonNull(binding).slotsOf(Objects.requireNonNull(row));
    }

    /** The values that the running save gives the row, or else the stored ones. */
    @Nullable
    Object[] newest() {
        return change != null && change.after != null ? change.after : stored();
    }

    /** Gives a field a stored value. */
    void set(int slot, @Nullable Object value) {
        replaceWith(type.values().set(entity, slot, value));
    }

    /** Gives the fields stored values, and leaves alone those that have them. */
    void setAll(@Nullable Object[] values) {
        replaceWith(type.values().setAll(entity, values));
    }

    /** Has another record stand for the row. The earlier one still finds this entry. */
    void replaceWith(Object record) {
        if (record != entity) {
            session.tracker.alias(this, record);
            entity = record;
        }
    }

    @Nullable
    Object asLoaded(Navigator navigation) {
        return loaded == null ? null : loaded[navigation.index()];
    }

    void noteLoaded(Navigator navigation, @Nullable Object value) {
        if (loaded == null) {
            loaded = new Object[type.navigations().all().length];
        }
        loaded[navigation.index()] = value;
    }

    /** Sets a reference field, and remembers it as loaded. */
    void settle(Navigator reference, @Nullable Object target) {
        reference.set(entity, target);
        noteLoaded(reference, target == null ? Mark.NONE : target);
    }

    @Override
    public void load(int reference) {
        Navigator navigation = type.navigations().singles()[reference];
        if (asLoaded(navigation) == null) {
            session.targets.loadSingle(this, navigation, null);
        }
    }

    @Override
    public void assign(int reference) {
        Navigator navigation = type.navigations().singles()[reference];
        if (asLoaded(navigation) == null) {
            noteLoaded(navigation, Mark.ASSIGNED);
        }
    }
}
