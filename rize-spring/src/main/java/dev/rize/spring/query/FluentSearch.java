package dev.rize.spring.query;

import dev.rize.query.Filter;
import dev.rize.spring.transaction.RizeTemplate;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.projection.ProjectionFactory;
import org.springframework.data.repository.query.FluentQuery.FetchableFluentQuery;
import org.springframework.data.repository.query.ReturnedType;

/**
 * The fluent form of a query by example.
 *
 * @param <T> the entity class
 * @param <R> the class of the results
 */
public record FluentSearch<T, R>(
        RizeTemplate rize,
        ProjectionFactory projections,
        EntityInfo<T> entity,
        Filter<T> filter,
        Sort sort,
        Limit most,
        Projector projector)
        implements FetchableFluentQuery<R> {
    @Override
    public FetchableFluentQuery<R> sortBy(Sort more) {
        return new FluentSearch<>(rize, projections, entity, filter, sort.and(more), most, projector);
    }

    @Override
    public FetchableFluentQuery<R> limit(int rows) {
        return new FluentSearch<>(
                rize, projections, entity, filter, sort, rows == 0 ? Limit.unlimited() : Limit.of(rows), projector);
    }

    @Override
    public <P> FetchableFluentQuery<P> as(Class<P> type) {
        return new FluentSearch<>(
                rize,
                projections,
                entity,
                filter,
                sort,
                most,
                Projector.of(ReturnedType.of(type, entity.getJavaType(), projections), projections));
    }

    /** A row is read as a whole, so there is nothing to leave out. */
    @Override
    public FetchableFluentQuery<R> project(Collection<String> properties) {
        return this;
    }

    @Override
    public @Nullable R oneValue() {
        return run(Sort.unsorted(), Search::one).orElse(null);
    }

    @Override
    public @Nullable R firstValue() {
        return run(Sort.unsorted(), Search::first).orElse(null);
    }

    @Override
    public List<R> all() {
        return run(Sort.unsorted(), Search::list);
    }

    @Override
    public Window<R> scroll(ScrollPosition position) {
        return run(Sort.unsorted(), search -> search.scroll(position));
    }

    @Override
    public Page<R> page(Pageable page) {
        return run(page.getSort(), search -> search.page(page));
    }

    @Override
    public Slice<R> slice(Pageable page) {
        return run(page.getSort(), search -> search.slice(page));
    }

    @Override
    public Stream<R> stream() {
        return rize.inTransaction()
                ? run(Sort.unsorted(), search -> search.stream(Pageable.unpaged()))
                : all().stream();
    }

    @Override
    public long count() {
        return run(Sort.unsorted(), Search::count);
    }

    @Override
    public boolean exists() {
        return run(Sort.unsorted(), Search::exists);
    }

    private <V> V run(Sort first, Function<Search<T, R>, V> form) {
        return rize.read(context -> form.apply(new Search<>(
                entity, context.set(entity.getJavaType()).where(filter), first.and(sort), most, projector, false)));
    }
}
