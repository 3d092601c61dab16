package dev.rize.context;

import dev.rize.error.RizeException;
import dev.rize.error.SchemaException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityKeys;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Model;
import dev.rize.query.run.BulkWrite;
import dev.rize.query.run.OpenViews;
import dev.rize.query.run.Source;
import dev.rize.spi.Proxied;
import dev.rize.table.RowChange;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.Group;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inside of a {@code DbContext}: a thin front over the parts of this package. */
public final class Session implements Group.Member {
    final Model model;
    final Tracker tracker = new Tracker(this);
    final Loader loader = new Loader(this);
    final MemberLoader members = new MemberLoader(this);
    final Attacher attacher = new Attacher(this);
    final Journal journal;

    final Store store;
    final boolean refusesScans;

    /** Set if this context only holds what a lambda is testing. */
    final @Nullable Candidates candidates;

    private final Guard guard = new Guard();
    private final List<EntityType> types = new ArrayList<>();
    private @Nullable OpenViews streams;
    private boolean prepared;
    private boolean retained;
    private boolean saving;
    private boolean closed;

    public Session(Store store, Model model, boolean refusesScans) {
        this.store = store;
        this.model = model;
        this.refusesScans = refusesScans;
        candidates = null;
        journal = new Journal(store instanceof Group);
        if (store instanceof Group group) {
            group.join(this);
        }
    }

    Session(Session application, Candidates candidates) {
        this.store = application.store;
        this.model = application.model;
        this.candidates = candidates;
        refusesScans = false;
        journal = new Journal(false);
    }

    /** Makes an entity class known to this context. */
    public EntityType register(Class<?> entity) {
        EntityType type = model.register(entity);
        if (!types.contains(type)) {
            types.add(type);
            prepared = false;
        }
        return type;
    }

    /** Brings the stored tables up to the registered classes, all at once. Otherwise the first read does. */
    public void prepare() {
        List<TableSpec> missing = missingTables();
        if (!missing.isEmpty()) {
            store.tryDefine(missing);
        }
        prepared = true;
    }

    public <T> Source<T> source(Class<T> entity, EntityType type) {
        return new EntitySource<>(this, entity, type);
    }

    public @Nullable Object find(EntityType type, @Nullable Object[] key) {
        enterOpen();
        try {
            byte[] encoded = EntityKeys.from(type, key);
            Entry entry = encoded == null ? null : loader.find(type, encoded);
            return entry == null ? null : entry.entity;
        } finally {
            leave();
        }
    }

    public Object createProxy(EntityType type) {
        checkOpen();
        return attacher.createProxy(type);
    }

    public void add(EntityType type, Object entity) {
        enterOpen();
        try {
            attacher.add(type, entity);
        } finally {
            leave();
        }
    }

    public void remove(EntityType type, Object entity) {
        enterOpen();
        try {
            attacher.remove(type, entity);
        } finally {
            leave();
        }
    }

    public Object update(EntityType type, Object entity) {
        enterOpen();
        try {
            return new Merger(this).update(type, entity);
        } finally {
            leave();
        }
    }

    /** Returns the number of rows written, cascades included. */
    public int save() {
        enterOpen();
        try {
            var save = new Save(this);
            int written;
            startWriting();
            try {
                written = save.run();
            } finally {
                saving = false;
            }
            save.callBack();
            return written;
        } finally {
            leave();
        }
    }

    /** What this context knows of an entity. */
    public Inspector inspect(Object entity) {
        enterOpen();
        try {
            return new Inspector(this, register(classOf(entity)), entity);
        } finally {
            leave();
        }
    }

    /** The tracked entities, in the order in which they came. */
    public List<Object> tracked() {
        enterOpen();
        try {
            return tracker.entries().stream()
                    .filter(entry -> entry.state != Entry.State.DISCARDED)
                    .map(entry -> entry.entity)
                    .toList();
        } finally {
            leave();
        }
    }

    public void clear() {
        enterOpen();
        try {
            tracker.clear();
            journal.forget();
        } finally {
            leave();
        }
    }

    public void close() {
        enter();
        try {
            closed = true;
            tracker.clear();
            if (streams != null) {
                streams.closeAll();
            }
        } finally {
            leave();
        }
    }

    @Override
    public boolean transactionEnded(boolean committed) {
        retained = false;
        if (committed) {
            journal.forget();
        } else {
            tracker.clear();
            journal.undo();
        }
        return !closed;
    }

    /** Runs a write by filter, and has the tracked entities follow. */
    long writeByFilter(BulkWrite write) {
        enterOpen();
        try {
            var refresher = new Refresher(this);
            long[] matched = new long[1];
            startWriting();
            try {
                write(writer -> {
                    writer.observe(refresher);
                    matched[0] = write.writeTo(writer);
                });
            } finally {
                saving = false;
            }
            refresher.apply();
            return matched[0];
        } finally {
            leave();
        }
    }

    /** The class of an object that stands where one of some class may. */
    EntityType typeOf(EntityType declared, Object entity) {
        Class<?> actual = classOf(entity);
        if (actual == declared.javaClass()) {
            return declared;
        }
        if (!declared.javaClass().isAssignableFrom(actual) || !EntityType.isEntity(actual)) {
            throw new SchemaException("A " + actual.getName() + " cannot be stored as " + declared.name()
                    + ": it would come back as another class. Use a plain " + declared.name()
                    + ", or mark its class @Entity.");
        }
        return register(actual);
    }

    private static Class<?> classOf(Object entity) {
        Class<?> actual = entity.getClass();
        return entity instanceof Proxied || (actual.getSuperclass() != Object.class && actual.isAnonymousClass())
                ? actual.getSuperclass()
                : actual;
    }

    private void startWriting() {
        if (saving) {
            throw new RizeException(
                    "This context is in the middle of a save. A callback that runs before one may edit entities, which that save then stores, but cannot start another.");
        }
        saving = true;
    }

    View read() {
        if (candidates != null) {
            return candidates.view();
        }
        if (!prepared) {
            prepare();
        }
        return store.read();
    }

    Binding bind(EntityType type, View view) {
        return model.bind(type, view.catalog());
    }

    OpenViews streams() {
        if (streams == null) {
            streams = new OpenViews();
        }
        return streams;
    }

    boolean isClosed() {
        return closed;
    }

    void enter() {
        guard.enter();
    }

    void enterOpen() {
        checkOpen();
        guard.enter();
    }

    void leave() {
        guard.leave();
    }

    void checkOpen() {
        if (closed) {
            throw new RizeException("This context is closed. Create a new one, which is cheap on an open database.");
        }
    }

    List<RowChange> write(Store.Batch batch) {
        List<TableSpec> missing = missingTables();
        if (!missing.isEmpty()) {
            store.define(missing);
        }
        List<RowChange> cascaded = store.write(batch);
        if (store instanceof Group group && !retained) {
            group.retain(this);
            retained = true;
        }
        return cascaded;
    }

    private List<TableSpec> missingTables() {
        try (View view = store.read()) {
            return model.missing(types, view.catalog());
        }
    }
}
