package dev.rize;

import dev.rize.context.Inspector;
import java.util.List;

/**
 * What a context knows of one entity, from {@link DbContext#entry}. Each call looks anew, on one thread at a time.
 *
 * @param <T> the entity class
 */
public final class EntityEntry<T> {
    private final Inspector inspector;

    EntityEntry(Inspector inspector) {
        this.inspector = inspector;
    }

    /** The entity. For a record, it is the one that a save, an update or a reload has put in its place. */
    @SuppressWarnings("unchecked") // what replaces an entity is of its class
    public T entity() {
        return (T) inspector.entity();
    }

    /** Its state, found by comparing it with how it was loaded. */
    public EntityState state() {
        return EntityState.valueOf(inspector.status().name());
    }

    /** The names of the fields and navigations that differ from how they were loaded or last saved. */
    public List<String> modifiedFields() {
        return inspector.edited();
    }

    /** A copy with the values that it had when it was loaded or last saved. Its navigations are not filled. */
    @SuppressWarnings("unchecked") // it is made by the entity's own class
    public T original() {
        return (T) inspector.original();
    }

    /**
     * Tracks a detached entity without reading its row into it. One that another context loaded keeps the edits made since;
     * any other counts as unchanged. If its row differs from that state, saving an edit throws {@code ConflictException}.
     *
     * @throws dev.rize.error.ConflictException if no row has its key, or the context has another object for that row
     */
    public void attach() {
        inspector.attach();
    }

    /** Stops tracking it, and forgets its unsaved changes. */
    public void detach() {
        inspector.detach();
    }

    /**
     * Gives it the stored values, in place of its unsaved edits. Its navigations load again.
     *
     * @return false if its row is gone, and it is now detached
     */
    public boolean reload() {
        return inspector.reload();
    }
}
