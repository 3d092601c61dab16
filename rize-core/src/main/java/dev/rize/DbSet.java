package dev.rize;

import dev.rize.context.Session;
import dev.rize.mapping.EntityType;
import dev.rize.query.Query;
import java.util.Objects;
import java.util.Optional;

/**
 * The entities of one class in a {@link DbContext}: the query for all of them, and the way to add and remove them.
 * Nothing is written until {@link DbContext#saveChanges}. Like its context, it serves one thread at a time.
 *
 * @param <T> the entity class
 */
public final class DbSet<T> extends Query<T> {
    private final Session session;
    private final Class<T> entityClass;
    private final EntityType type;

    DbSet(Session session, Class<T> entityClass, EntityType type) {
        super(session.source(entityClass, type));
        this.session = session;
        this.entityClass = entityClass;
        this.type = type;
    }

    /** Tracks a new entity, or takes back the removal of a tracked one. */
    public void add(T entity) {
        session.add(type, Objects.requireNonNull(entity, "entity"));
    }

    /** Adds each entity in turn. */
    public void addAll(Iterable<? extends T> entities) {
        for (T entity : entities) {
            add(entity);
        }
    }

    /** Marks the row of a tracked or detached entity for deletion, or takes back the adding of a new one. */
    public void remove(T entity) {
        session.remove(type, Objects.requireNonNull(entity, "entity"));
    }

    /**
     * Tracks a detached entity, with the detached members of its collections, so that their state is saved over their
     * rows. An entity whose generated key is not set is added.
     *
     * @return the tracked object: the argument, unless the context already had one for that row and copied onto it
     * @throws dev.rize.error.ConflictException if no row has the entity's key
     */
    public T update(T entity) {
        return entityClass.cast(session.update(type, Objects.requireNonNull(entity, "entity")));
    }

    /**
     * A new entity whose references load lazily from its foreign keys, as a loaded one's do. It is saved once it is
     * added, or reachable from a tracked entity.
     */
    public T createProxy() {
        return entityClass.cast(session.createProxy(type));
    }

    /** The saved entity with this key, given part by part in declaration order. Any type of number finds a numeric key. */
    public Optional<T> find(Object... key) {
        return Optional.ofNullable(entityClass.cast(session.find(type, Objects.requireNonNull(key, "key"))));
    }
}
