package dev.rize.context;

import dev.rize.annotation.Moment;
import dev.rize.error.RizeException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityKeys;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Model;
import dev.rize.query.run.OpenViews;
import dev.rize.query.run.Source;
import dev.rize.table.store.Group;
import dev.rize.table.store.Store;
import dev.rize.table.store.Tables;
import dev.rize.table.store.View;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The inside of a {@code DbContext}: a thin front over the parts of this package. */
public final class Session implements Group.Member {
    final Model model;
    final Tracker tracker = new Tracker(this);
    final Loader loader = new Loader(this);
    final MemberLoader members = new MemberLoader(this);
    final Attacher attacher = new Attacher(this);
    final TargetLoader targets = new TargetLoader(this);
    final SessionTypes types = new SessionTypes(this);
    final Writes writes = new Writes(this);
    final Journal journal;

    final Store store;
    final boolean refusesScans;

    /** Set if this context only holds what a lambda is testing. */
    final @Nullable Candidates candidates;

    @Nullable
    BiConsumer<Object, Moment> beforeSave;

    private final Guard guard = new Guard();

    private @Nullable OpenViews streams;

    private boolean retained;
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
        return types.register(entity);
    }

    /** Brings the stored tables up to the registered classes, all at once. Otherwise the first read does. */
    public void prepare() {
        types.prepare();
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

    public void beforeSave(BiConsumer<Object, Moment> hook) {
        beforeSave = beforeSave == null ? hook : beforeSave.andThen(hook);
    }

    /** Returns the number of rows written, cascades included. */
    public int save() {
        return writes.save();
    }

    /** What this context knows of an entity. */
    public Inspector inspect(Object entity) {
        enterOpen();
        try {
            return new Inspector(this, types.register(SessionTypes.classOf(entity)), entity);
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

    /** Has its group hold on to it, so that a rollback can undo its saves. */
    void stayUntilTransactionEnds() {
        if (store instanceof Group group && !retained) {
            group.retain(this);
            retained = true;
        }
    }

    View read() {
        if (candidates != null) {
            return candidates.view();
        }
        types.prepareIfNeeded();
        return store.read();
    }

    /** Runs work in a view, or if none is given on the current state. */
    <R extends @Nullable Object> R read(@Nullable View given, Function<View, R> work) {
        if (given != null || candidates != null) {
            return work.apply(given != null ? given.borrowed() : read());
        }
        types.prepareIfNeeded();
        return store.read(work);
    }

    /** Whether a read has to be given as a function. The commonest reads otherwise do without one, as it slows them and the start. */
    boolean mayRepeatReads() {
        return store instanceof Tables tables && tables.isShared();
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
}
