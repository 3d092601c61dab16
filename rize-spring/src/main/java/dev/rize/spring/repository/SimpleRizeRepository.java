package dev.rize.spring.repository;

import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.EntityEntry;
import dev.rize.EntityState;
import dev.rize.query.Filter;
import dev.rize.query.Lambda;
import dev.rize.query.Query;
import dev.rize.spring.RizeRepository;
import dev.rize.spring.query.Codecs;
import dev.rize.spring.query.EntityInfo;
import dev.rize.spring.query.Examples;
import dev.rize.spring.query.FluentSearch;
import dev.rize.spring.query.Projector;
import dev.rize.spring.query.Search;
import dev.rize.spring.transaction.RizeTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.data.domain.Example;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.projection.ProjectionFactory;
import org.springframework.data.repository.query.FluentQuery.FetchableFluentQuery;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.Assert;

/**
 * The methods that every repository inherits. Reads need no transaction of their own: each is one snapshot. It is
 * thread-safe.
 *
 * @param <T> the entity class
 * @param <K> the class of its key
 */
public class SimpleRizeRepository<T, K> implements RizeRepository<T, K> {
    private final RizeTemplate rize;
    private final EntityInfo<T> entity;
    private final ProjectionFactory projections;

    /** Called by the factory, as is the same constructor of a subclass. */
    public SimpleRizeRepository(RizeTemplate rize, EntityInfo<T> entity, ProjectionFactory projections) {
        this.rize = rize;
        this.entity = entity;
        this.projections = projections;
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
        return rize.write(context -> new Saving<>(context, entity).run(objects));
    }

    @Override
    @Transactional
    public <S extends T> S saveAndFlush(S object) {
        return saveAllAndFlush(List.of(object)).get(0);
    }

    @Override
    @Transactional
    public <S extends T> List<S> saveAllAndFlush(Iterable<S> objects) {
        return rize.write(context -> new Saving<>(context, entity).flushing().run(objects));
    }

    @Override
    public void flush() {
        rize.read(context -> context);
    }

    @Override
    public Optional<T> findById(K id) {
        return rize.peek(context -> find(context, id));
    }

    private Optional<T> find(DbContext context, Object id) {
        Assert.notNull(id, "The id must not be null");
        return set(context)
                .find(entity.partsOf(id))
                .filter(found -> !rize.inTransaction() || context.entry(found).state() != EntityState.REMOVED);
    }

    @Override
    public T getReferenceById(K id) {
        return findById(id)
                .orElseThrow(() -> new EmptyResultDataAccessException(
                        "There is no " + entity.getJavaType().getSimpleName() + " with the id " + id + ".", 1));
    }

    @Override
    public boolean existsById(K id) {
        Assert.notNull(id, "The id must not be null");
        return exists(entity.hasKeyIn(List.of(id)));
    }

    @Override
    public List<T> findAllById(Iterable<K> ids) {
        return findAll(entity.hasKeyIn(listOf(ids)));
    }

    @Override
    public List<T> findAll() {
        return query(Query::toList);
    }

    @Override
    public List<T> findAll(Sort sort) {
        return search(all -> all, sort, Search::list);
    }

    @Override
    public Page<T> findAll(Pageable page) {
        return search(all -> all, page.getSort(), search -> search.page(page));
    }

    @Override
    public long count() {
        return query(Query::count);
    }

    @Override
    public List<T> findAll(Filter<T> filter) {
        return findAll(filter, Sort.unsorted());
    }

    @Override
    public List<T> findAll(Filter<T> filter, Sort sort) {
        return search(all -> all.where(filter), sort, Search::list);
    }

    @Override
    public Page<T> findAll(Filter<T> filter, Pageable page) {
        return search(all -> all.where(filter), page.getSort(), search -> search.page(page));
    }

    @Override
    public List<T> findAll(Lambda<T> lambda) {
        return findAll(lambda, Sort.unsorted());
    }

    @Override
    public List<T> findAll(Lambda<T> lambda, Sort sort) {
        return search(all -> all.where(lambda), sort, Search::list);
    }

    @Override
    public Page<T> findAll(Lambda<T> lambda, Pageable page) {
        return search(all -> all.where(lambda), page.getSort(), search -> search.page(page));
    }

    @Override
    public <S extends T> List<S> findAll(Example<S> example) {
        return findBy(example, FetchableFluentQuery::all);
    }

    @Override
    public <S extends T> List<S> findAll(Example<S> example, Sort sort) {
        return findBy(example, found -> found.sortBy(sort).all());
    }

    @Override
    public <S extends T> Page<S> findAll(Example<S> example, Pageable page) {
        return findBy(example, found -> found.page(page));
    }

    @Override
    public Optional<T> findOne(Filter<T> filter) {
        return search(all -> all.where(filter), Sort.unsorted(), Search::one);
    }

    @Override
    public Optional<T> findOne(Lambda<T> lambda) {
        return search(all -> all.where(lambda), Sort.unsorted(), Search::one);
    }

    @Override
    public <S extends T> Optional<S> findOne(Example<S> example) {
        return findBy(example, FetchableFluentQuery::one);
    }

    @Override
    public long count(Filter<T> filter) {
        return query(all -> all.where(filter).count());
    }

    @Override
    public long count(Lambda<T> lambda) {
        return query(all -> all.where(lambda).count());
    }

    @Override
    public <S extends T> long count(Example<S> example) {
        return findBy(example, FetchableFluentQuery::count);
    }

    @Override
    public boolean exists(Filter<T> filter) {
        return search(all -> all.where(filter), Sort.unsorted(), Search::exists);
    }

    @Override
    public boolean exists(Lambda<T> lambda) {
        return search(all -> all.where(lambda), Sort.unsorted(), Search::exists);
    }

    @Override
    public <S extends T> boolean exists(Example<S> example) {
        return findBy(example, FetchableFluentQuery::exists);
    }

    @Override
    @SuppressWarnings("unchecked") // the class of the probe, or the entity class that its proxy extends
    public <S extends T, R extends @Nullable Object> R findBy(
            Example<S> example, Function<FetchableFluentQuery<S>, R> form) {
        Class<?> probed = example.getProbeType();
        var type = new EntityInfo<>((Class<S>) (Codecs.isEntity(probed) ? probed : probed.getSuperclass()));
        return form.apply(new FluentSearch<>(
                rize,
                projections,
                type,
                Examples.filter(example, type),
                Sort.unsorted(),
                Limit.unlimited(),
                Projector.NONE));
    }

    @Override
    public <R extends @Nullable Object> R query(Function<? super Query<T>, ? extends R> work) {
        return rize.read(context -> work.apply(set(context)));
    }

    @Override
    @Transactional
    public void deleteById(K id) {
        change(context -> find(context, id).ifPresent(set(context)::remove));
    }

    @Override
    @Transactional
    public void deleteAllById(Iterable<? extends K> ids) {
        change(context -> ids.forEach(id -> find(context, id).ifPresent(set(context)::remove)));
    }

    @Override
    @Transactional
    public void delete(T object) {
        Assert.notNull(object, "The entity must not be null");
        deleteAll(List.of(object));
    }

    /** As in Spring Data JPA, one that is new or whose row is gone is passed over. */
    @Override
    @Transactional
    public void deleteAll(Iterable<? extends T> objects) {
        change(context -> {
            for (T object : objects) {
                EntityEntry<T> entry = context.entry(object);
                if (entry.state() != EntityState.DETACHED
                        || (!entity.isNew(object)
                                && find(context, entity.getRequiredId(object)).isPresent())) {
                    set(context).remove(object);
                }
            }
        });
    }

    @Override
    @Transactional
    public void deleteAll() {
        change(context -> findAll(context).forEach(set(context)::remove));
    }

    private List<T> findAll(DbContext context) {
        context.saveChanges();
        return set(context).allowScans().toList();
    }

    @Override
    @Transactional
    public void deleteAllInBatch() {
        deleteRows(Query::allowScans);
    }

    @Override
    @Transactional
    public void deleteAllInBatch(Iterable<? extends T> objects) {
        List<Object> ids = new ArrayList<>();
        objects.forEach(object -> ids.add(entity.getRequiredId(object)));
        deleteRows(all -> all.where(entity.hasKeyIn(ids)));
    }

    @Override
    @Transactional
    public void deleteAllByIdInBatch(Iterable<? extends K> ids) {
        deleteRows(all -> all.where(entity.hasKeyIn(listOf(ids))));
    }

    private void deleteRows(UnaryOperator<Query<T>> which) {
        change(context -> {
            context.saveChanges();
            which.apply(set(context)).deleteAll();
        });
    }

    private void change(Consumer<DbContext> work) {
        rize.write(context -> {
            work.accept(context);
            return context;
        });
    }

    private <R> R search(UnaryOperator<Query<T>> which, Sort sort, Function<Search<T, T>, R> form) {
        return query(all -> form.apply(Search.of(entity, which.apply(all), sort)));
    }

    private DbSet<T> set(DbContext context) {
        return context.set(entity.getJavaType());
    }

    private static List<Object> listOf(Iterable<?> ids) {
        List<Object> list = new ArrayList<>();
        ids.forEach(list::add);
        Assert.noNullElements(list, "No id may be null");
        return list;
    }
}
