package dev.rize.context;

import dev.rize.error.RizeException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Model;
import dev.rize.mapping.RowWriter;
import dev.rize.query.run.BulkWrite;
import dev.rize.query.run.Source;
import dev.rize.table.RowChange;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.Group;
import dev.rize.table.store.LongReads;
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
            byte[] encoded = type.keyFrom(key);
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
        var changes = new ChangeSet();
        try {
            var scratch = new RowWriter();
            var detector = new ChangeDetector(this, changes, scratch);
            List<RowChange> cascaded = List.of();
            RowBatch batch;
            try {
                detector.detect();
                batch = new RowBatch(changes, model, scratch);
                if (changes.touchesRows()) {
                    cascaded = write(batch);
                }
            } catch (RuntimeException | Error e) {
                detector.forgetReached();
                throw e;
            }
            if (changes.touchesRows()) {
                retain();
            }
            new Fixup(this, changes).run(cascaded);
            return batch.written() + cascaded.size();
        } finally {
            changes.release();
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
    long write(BulkWrite write) {
        enterOpen();
        try {
            var refresher = new Refresher(this);
            long[] matched = new long[1];
            write(writer -> {
                writer.observe(refresher);
                matched[0] = write.writeTo(writer);
            });
            retain();
            refresher.apply();
            return matched[0];
        } finally {
            leave();
        }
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

    LongReads longReads() {
        return store.longReads();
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

    private void retain() {
        if (store instanceof Group group && !retained) {
            group.retain(this);
            retained = true;
        }
    }

    private List<RowChange> write(Store.Batch batch) {
        List<TableSpec> missing = missingTables();
        if (!missing.isEmpty()) {
            store.define(missing);
        }
        return store.write(batch);
    }

    private List<TableSpec> missingTables() {
        try (View view = store.read()) {
            return model.missing(types, view.catalog());
        }
    }
}
