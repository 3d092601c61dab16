package dev.rize.spring.repository;

import dev.rize.query.Query;
import dev.rize.spring.query.EntityInfo;
import dev.rize.spring.transaction.RizeTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.data.projection.ProjectionFactory;
import org.springframework.data.repository.core.EntityInformation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.Assert;

/**
 * The methods that every repository inherits. Thread-safe.
 *
 * @param <T> the entity class
 * @param <K> the class of its key
 */
public class SimpleRizeRepository<T, K> extends ReadingRepository<T, K> {
    /** Spring Data calls it, and a subclass needs one with the same parameters. */
    public SimpleRizeRepository(RizeTemplate rize, EntityInformation<T, ?> entity, ProjectionFactory projections) {
        super(rize, EntityInfo.of(entity.getJavaType()), projections);
    }

    @Override
    @Transactional
    public <S extends T> S save(S object) {
        Assert.notNull(object, "The entity must not be null");
        return saveAll(List.of(object)).get(0);
    }

    @Override
    @Transactional
    public <S extends T> List<S> saveAll(Iterable<S> objects) {
        Assert.notNull(objects, "The entities must not be null");
        return rize.write(context -> new Saving<>(context, entity, false).run(objects));
    }

    @Override
    @Transactional
    public <S extends T> S saveAndFlush(S object) {
        Assert.notNull(object, "The entity must not be null");
        return saveAllAndFlush(List.of(object)).get(0);
    }

    @Override
    @Transactional
    public <S extends T> List<S> saveAllAndFlush(Iterable<S> objects) {
        Assert.notNull(objects, "The entities must not be null");
        return rize.write(context -> new Saving<>(context, entity, true).run(objects));
    }

    @Override
    public void flush() {
        rize.read(context -> context);
    }

    @Override
    @Transactional
    public void deleteById(K id) {
        Assert.notNull(id, "The id must not be null");
        deleteAllById(List.of(id));
    }

    @Override
    @Transactional
    public void deleteAllById(Iterable<? extends K> ids) {
        deleting(call -> call.ids(listOf(ids)));
    }

    @Override
    @Transactional
    public void delete(T object) {
        Assert.notNull(object, "The entity must not be null");
        deleteAll(List.of(object));
    }

    @Override
    @Transactional
    public void deleteAll(Iterable<? extends T> objects) {
        Assert.notNull(objects, "The entities must not be null");
        deleting(call -> call.entities(objects));
    }

    @Override
    @Transactional
    public void deleteAll() {
        deleting(Deleting::all);
    }

    @Override
    @Transactional
    public void deleteAllInBatch() {
        deleting(call -> call.rows(Query::allowScans));
    }

    @Override
    @Transactional
    public void deleteAllInBatch(Iterable<? extends T> objects) {
        Assert.notNull(objects, "The entities must not be null");
        List<Object> ids = new ArrayList<>();
        objects.forEach(object -> ids.add(entity.getRequiredId(object)));
        deleting(call -> call.rows(all -> all.where(entity.hasKeyIn(ids))));
    }

    @Override
    @Transactional
    public void deleteAllByIdInBatch(Iterable<? extends K> ids) {
        deleting(call -> call.rows(all -> all.where(entity.hasKeyIn(listOf(ids)))));
    }

    private void deleting(Consumer<Deleting<T>> work) {
        rize.write(context -> {
            work.accept(new Deleting<>(context, entity));
            return context;
        });
    }
}
