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

/** One call of {@code save}: adds what is new, merges what is detached, and flushes if that gives out keys. */
final class Saving<T> {
    private final DbContext context;
    private final EntityInfo<T> entity;
    private final DbSet<T> set;
    private final Set<Object> assignedIds = new HashSet<>();
    private boolean flushes;

    Saving(DbContext context, EntityInfo<T> entity) {
        this.context = context;
        this.entity = entity;
        this.set = context.set(entity.getJavaType());
    }

    Saving<T> flushing() {
        flushes = true;
        return this;
    }

    @SuppressWarnings("unchecked") // what stands for an entity is of its class
    <S extends T> List<S> run(Iterable<S> objects) {
        List<EntityEntry<T>> entries = new ArrayList<>();
        for (S object : objects) {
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
        if (context.entry(object).state() != EntityState.DETACHED) {
            set.add(object); // takes back a removal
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
