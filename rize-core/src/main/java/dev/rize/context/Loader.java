package dev.rize.context;

import dev.rize.annotation.Moment;
import dev.rize.context.Entry.State;
import dev.rize.error.RizeException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes entities from rows, with their eager navigations and callbacks. */
final class Loader {
    private final Session session;

    /** The entities whose eager navigations and callbacks are still to come. */
    private final List<Entry> unfinished = new ArrayList<>(0);

    /** The untracked ones among them by key, so that a cycle of eager references ends. */
    private final IdentityMap untracked = new IdentityMap();

    Loader(Session session) {
        this.session = session;
    }

    /** The entity of the row under the cursor. */
    Object entity(View view, Binding declared, Cursor row, boolean tracked) {
        Binding binding = bindingOf(view, declared, row);
        EntityType type = binding.type();
        if (tracked || type.navigations().all().length > 0) {
            byte[] key = tracked || type.navigations().eager().length > 0 ? row.key() : null;
            return entry(view, binding, key, row.value(), tracked).entity;
        }
        Object entity = binding.read(row.valueArray(), row.valueOffset(), row.valueLength());
        type.call(entity, Moment.AFTER_LOAD);
        return entity;
    }

    /** The binding of the class that the row under the cursor is of. */
    Binding bindingOf(View view, Binding declared, Cursor row) {
        Table table = declared.table();
        return table.variantColumn() == Table.NONE
                ? declared
                : bindingOf(view, declared, new StoredRow(table).at(row).value(table.variantColumn()));
    }

    /** The binding of the class that a row is of, or null if that is not the declared class or a subclass of it. */
    @Nullable
    Binding bindingIfInstance(View view, Binding declared, byte[] row) {
        Table table = declared.table();
        if (table.variantColumn() == Table.NONE) {
            return declared;
        }
        Object variant = table.decode(row)[table.variantColumn()];
        String wanted = Objects.requireNonNull(declared.type().spec().declarer());
        return table.traits().isA(variant, wanted) ? bindingOf(view, declared, variant) : null;
    }

    /** The tracked entry of a row that exists in the current state. */
    @Nullable
    Entry find(EntityType type, byte[] key) {
        if (session.mayRepeatReads()) {
            return session.<@Nullable Entry>read(null, view -> find(view, type, key));
        }
        try (View view = session.read()) {
            return find(view, type, key);
        }
    }

    @Nullable
    Entry find(View view, EntityType type, byte[] key) {
        Binding declared = session.bind(type, view);
        byte[] row = view.spaces().get(declared.table().space(), key);
        Binding binding = row == null ? null : bindingIfInstance(view, declared, row);
        return row == null || binding == null ? null : entry(view, binding, key, row, true);
    }

    /** Loads any navigation that is not loaded. */
    void load(Entry entry, Navigator navigation, @Nullable View view) {
        if (navigation instanceof ToMany collection) {
            Members members = Members.unloaded(entry, collection);
            if (members != null) {
                members.load(view);
            }
        } else if (entry.asLoaded(navigation) == null) {
            session.targets.loadSingle(entry, navigation, view);
        }
    }

    /** The entry of a row, given the binding of its own class. Only an untracked one without eager navigations needs no key. */
    Entry entry(View view, Binding binding, byte @Nullable [] key, byte[] row, boolean tracked) {
        EntityType type = binding.type();
        Candidates candidates = session.candidates;
        Entry entry = key == null ? null : (tracked ? session.tracker.byKey : untracked).get(type, key);
        if (entry != null) {
            return entry;
        }
        entry = candidates == null || key == null ? null : candidates.standIn(type, key, row);
        if (entry == null) {
            entry = create(binding, key, row, tracked ? State.STORED : State.DETACHED);
            if (tracked) {
                session.tracker.track(entry);
            }
        }
        if (candidates != null || type.navigations().eager().length > 0 || type.calls(Moment.AFTER_LOAD)) {
            finish(entry, view);
        }
        return entry;
    }

    /** An entity with nothing loaded, and no callback run. */
    private Entry create(Binding binding, byte @Nullable [] key, byte[] row, State state) {
        var entry = new Entry(session, binding.type(), binding.read(row, 0, row.length), state);
        entry.setRow(binding, key, row);
        for (ToMany collection : entry.type.collections()) {
            Members.install(entry, collection, false);
        }
        return entry;
    }

    /** Loads what comes with an entity. A chain of any length needs no recursion, as only the outermost call works. */
    void finish(Entry entry, View view) {
        session.enter();
        try {
            unfinished.add(entry);
            if (entry.state == State.DETACHED && entry.key != null) {
                untracked.add(entry);
            }
            if (unfinished.size() == 1) {
                for (Entry finished : loadEagerly(view)) {
                    if (finished.session == session) {
                        finished.type.call(finished.entity, Moment.AFTER_LOAD);
                    }
                }
            }
        } finally {
            session.leave();
        }
    }

    void checkOpen(Navigator navigation) {
        if (session.isClosed()) {
            throw new RizeException("Cannot load " + navigation + ": its context is closed. Read it before closing, or"
                    + " load it with the query: include(" + navigation.owner().name() + "_." + navigation.name()
                    + ").");
        }
    }

    private List<Entry> loadEagerly(View view) {
        Candidates candidates = session.candidates;
        try {
            for (int i = 0; i < unfinished.size(); i++) {
                Entry entry = unfinished.get(i);
                for (Navigator navigation : entry.type.navigations().eager()) {
                    entry.session.loader.load(entry, navigation, view);
                }
                for (Navigator navigation : entry.type.navigations().singles()) {
                    if (candidates != null && candidates.readsDirectly(navigation)) {
                        entry.session.loader.load(entry, navigation, view);
                    }
                }
            }
            return List.copyOf(unfinished);
        } finally {
            unfinished.clear();
            untracked.clear();
        }
    }

    private Binding bindingOf(View view, Binding declared, @Nullable Object variant) {
        return session.bind(session.model.typeOfRow(declared.type().root(), variant), view);
    }
}
