package dev.rize.jpa;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import java.util.List;
import java.util.function.Function;

final class RizeProvider extends Provider {
    private final Database db;

    RizeProvider(Database db) {
        this.db = db;
        Music.CLASSES.forEach(new DbContext(db)::set);
    }

    @Override
    <R> R call(Function<Unit, R> work) {
        try (var context = new DbContext(db)) {
            R result = work.apply(new OnContext(context));
            context.saveChanges();
            return result;
        }
    }

    @Override
    boolean isRefusal(RuntimeException failure) {
        return failure instanceof ConstraintException || failure instanceof ConflictException;
    }

    private record OnContext(DbContext context) implements Unit {
        @Override
        public void add(Object entity) {
            setOf(entity).add(entity);
        }

        @Override
        public void remove(Object entity) {
            setOf(entity).remove(entity);
        }

        @Override
        public void merge(Object entity) {
            setOf(entity).update(entity);
        }

        @Override
        public <T> T find(Class<T> type, Object key) {
            return context.set(type).find(key).orElse(null);
        }

        @Override
        public <T> List<T> all(Class<T> type, String order) {
            return context.set(type).orderBy(order).toList();
        }

        @SuppressWarnings("unchecked") // the entity is of that class
        private DbSet<Object> setOf(Object entity) {
            return (DbSet<Object>) context.set(Music.CLASSES.stream()
                    .filter(type -> type.isInstance(entity))
                    .findFirst()
                    .orElseThrow());
        }
    }
}
