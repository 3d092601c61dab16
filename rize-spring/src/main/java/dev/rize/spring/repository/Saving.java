package dev.rize.spring.repository;

import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.EntityEntry;
import dev.rize.EntityState;
import dev.rize.spring.query.EntityInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.util.Assert;

/** One call of {@code save}: adds what is new, merges what is detached, and stores those so that they get their keys. */
final class Saving<T> {
    private final DbContext context;
    private final EntityInfo<T> entity;
    private final DbSet<T> set;
    private final Set<Object> assignedIds = new HashSet<>();
    private boolean flushes;

    Saving(DbContext context, EntityInfo<T> entity, boolean flushes) {
        this.context = context;
        this.flushes = flushes;
        this.entity = entity;
        this.set = context.set(entity.getJavaType());
    }

    @SuppressWarnings("unchecked") // what stands for an entity is of its class
    <S extends T> List<S> run(Iterable<S> objects) {
        List<EntityEntry<T>> entries = new ArrayList<>();
        for (S object : objects) {
            Assert.notNull(object, "The entity must not be null");
            entries.add(context.entry(track(object)));
        }
        if (flushes) {
            context.saveChanges();
        }
        List<S> saved = new ArrayList<>(entries.size());
        entries.forEach(entry -> saved.add((S) entry.entity()));
        return saved;
    }

    private T track(T object) {
        EntityEntry<T> entry = context.entry(object);
        EntityState state = entry.state();
        if (state != EntityState.DETACHED) {
            set.add(object); // takes back a removal
            flushes |= state == EntityState.ADDED
                    || (state == EntityState.MODIFIED
                            && entry.modifiedFields().stream().anyMatch(entity::isNavigation));
            return object;
        }
        flushes = true;
        if (entity.isNew(object) || (!entity.wasStored(object) && !hasRow(object))) {
            set.add(object);
            return object;
        }
        return set.update(object);
    }

    private boolean hasRow(T object) {
        Object id = entity.getRequiredId(object);
        if (!assignedIds.add(id)) {
            context.saveChanges(); // an earlier object of this call has that key, and this one replaces it
        }
        return set.where(entity.hasKeyIn(List.of(id))).count() > 0;
    }
}
