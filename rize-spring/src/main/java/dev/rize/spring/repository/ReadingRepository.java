package dev.rize.spring.repository;

import dev.rize.DbContext;
import dev.rize.DbSet;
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
import org.springframework.util.Assert;

/** The methods of a repository that read. They need no transaction of their own: each is one snapshot. */
abstract class ReadingRepository<T, K> implements RizeRepository<T, K> {
    final RizeTemplate rize;
    final EntityInfo<T> entity;
    private final ProjectionFactory projections;

    ReadingRepository(RizeTemplate rize, EntityInfo<T> entity, ProjectionFactory projections) {
        this.rize = rize;
        this.entity = entity;
        this.projections = projections;
    }

    @Override
    public Optional<T> findById(K id) {
        Assert.notNull(id, "The id must not be null");
        return rize.peek(context -> set(context)
                .find(entity.partsOf(id))
                .filter(found -> !rize.inTransaction() || context.entry(found).state() != EntityState.REMOVED));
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
        var type = EntityInfo.of((Class<S>) (Codecs.isEntity(probed) ? probed : probed.getSuperclass()));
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

    private <R> R search(UnaryOperator<Query<T>> which, Sort sort, Function<Search<T, T>, R> form) {
        return query(all -> form.apply(Search.of(entity, which.apply(all), sort)));
    }

    private DbSet<T> set(DbContext context) {
        return context.set(entity.getJavaType());
    }

    static List<Object> listOf(Iterable<?> ids) {
        Assert.notNull(ids, "The ids must not be null");
        List<Object> list = new ArrayList<>();
        ids.forEach(list::add);
        Assert.noNullElements(list, "No id may be null");
        return list;
    }
}
