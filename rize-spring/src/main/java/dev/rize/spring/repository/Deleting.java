package dev.rize.spring.repository;

import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.EntityState;
import dev.rize.query.Query;
import dev.rize.spring.query.EntityInfo;
import java.util.function.UnaryOperator;
import org.springframework.util.Assert;

/** One call of a {@code delete} method. */
final class Deleting<T> {
    private final DbContext context;
    private final EntityInfo<T> entity;
    private final DbSet<T> set;

    Deleting(DbContext context, EntityInfo<T> entity) {
        this.context = context;
        this.entity = entity;
        this.set = context.set(entity.getJavaType());
    }

    void ids(Iterable<?> ids) {
        for (Object id : ids) {
            set.find(entity.partsOf(id)).ifPresent(set::remove);
        }
    }

    /** As in Spring Data JPA, one that is new or whose row is gone is passed over. */
    void entities(Iterable<? extends T> objects) {
        for (T object : objects) {
            Assert.notNull(object, "The entity must not be null");
            if (context.entry(object).state() != EntityState.DETACHED
                    || (!entity.isNew(object)
                            && set.find(entity.partsOf(entity.getRequiredId(object)))
                                    .filter(found -> context.entry(found).state() != EntityState.REMOVED)
                                    .isPresent())) {
                set.remove(object);
            }
        }
    }

    void all() {
        context.saveChanges();
        set.allowScans().toList().forEach(set::remove);
    }

    /** Loads none of them. */
    void rows(UnaryOperator<Query<T>> which) {
        context.saveChanges();
        which.apply(set).deleteAll();
    }
}
