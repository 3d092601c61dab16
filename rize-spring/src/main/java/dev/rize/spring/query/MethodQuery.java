package dev.rize.spring.query;

import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.query.Attribute;
import dev.rize.spring.Query;
import dev.rize.spring.Query.Action;
import dev.rize.spring.transaction.RizeTemplate;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.core.PropertyReferenceException;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.projection.ProjectionFactory;
import org.springframework.data.repository.core.RepositoryMetadata;
import org.springframework.data.repository.query.DefaultParameters;
import org.springframework.data.repository.query.Parameter;
import org.springframework.data.repository.query.ParametersParameterAccessor;
import org.springframework.data.repository.query.QueryMethod;
import org.springframework.data.repository.query.RepositoryQuery;
import org.springframework.data.repository.query.ReturnedType;

/**
 * One query method of a repository. Making it plans it once, so that a mistake stops the application's start.
 *
 * @param <T> the entity class
 */
public final class MethodQuery<T> implements RepositoryQuery {
    private final RizeTemplate rize;
    private final EntityInfo<T> entity;
    private final ProjectionFactory projections;
    private final QueryMethod method;
    private final Criteria criteria;
    private final Projector projector;

    public MethodQuery(
            RizeTemplate rize,
            EntityInfo<T> entity,
            Method declared,
            RepositoryMetadata repository,
            ProjectionFactory projections) {
        this.rize = rize;
        this.entity = entity;
        this.projections = projections;
        this.method = new QueryMethod(declared, repository, projections, DefaultParameters::new);
        this.criteria = criteriaOf(declared);
        this.projector =
                criteria.action() == Action.FIND && !method.getParameters().hasDynamicProjection()
                        ? Projector.of(method.getResultProcessor().getReturnedType(), projections)
                        : Projector.NONE;
        rize.peek(
                context -> Sorts.apply(criteria.narrow(set(context), samples()), criteria.sort(), entity.getJavaType())
                        .allowScans()
                        .explain());
    }

    private Criteria criteriaOf(Method declared) {
        Query annotation = AnnotatedElementUtils.findMergedAnnotation(declared, Query.class);
        if (annotation != null) {
            return new TextCriteria(annotation, method.getParameters().getBindableParameters());
        }
        if (Arrays.stream(declared.getAnnotations())
                .anyMatch(other -> other.annotationType().getName().startsWith("org.springframework.data.jpa."))) {
            throw new IllegalArgumentException(
                    "Rize does not read the annotations of Spring Data JPA. Use dev.rize.spring.Query with a filter string, or a derived name.");
        }
        try {
            return new DerivedCriteria(
                    declared.getName(),
                    entity.getJavaType(),
                    method.getParameters().getBindableParameters());
        } catch (PropertyReferenceException e) {
            // Spring names only very close properties, and Rize always names the nearest.
            if (e.getBaseProperty() == null && !String.valueOf(e.getMessage()).contains("Did you mean")) {
                rize.peek(context -> set(context)
                        .where(new Attribute<T, Object>(e.getPropertyName()).isNull())
                        .explain());
            }
            throw e;
        }
    }

    /** Arguments that fit any condition. */
    private List<@Nullable Object> samples() {
        List<@Nullable Object> samples = new ArrayList<>();
        for (Parameter parameter : method.getParameters().getBindableParameters()) {
            Class<?> type = parameter.getType();
            boolean many = Iterable.class.isAssignableFrom(type) || (type.isArray() && type != byte[].class);
            samples.add(many ? List.of() : criteria.isPattern(samples.size()) ? "a" : null);
        }
        return samples;
    }

    @Override
    public QueryMethod getQueryMethod() {
        return method;
    }

    @Override
    public @Nullable Object execute(@Nullable Object[] values) {
        var arguments = new ParametersParameterAccessor(method.getParameters(), values);
        if (criteria.action() == Action.DELETE) {
            return rize.write(context -> delete(context, arguments));
        }
        if (method.isStreamQuery() && !rize.inTransaction()) {
            throw new InvalidDataAccessApiUsageException(
                    method.getName()
                            + " returns a stream, which reads as it goes. Call it in a transaction, which may be read-only, or return a list.");
        }
        return rize.<@Nullable Object>read(context -> answer(search(context, arguments), arguments));
    }

    private @Nullable Object answer(Search<T, Object> search, ParametersParameterAccessor arguments) {
        Pageable page = method.getParameters().hasPageableParameter() ? arguments.getPageable() : Pageable.unpaged();
        if (criteria.action() == Action.COUNT) {
            return search.count();
        } else if (criteria.action() == Action.EXISTS) {
            return search.exists();
        } else if (method.isScrollQuery()) {
            return search.scroll(Objects.requireNonNullElse(arguments.getScrollPosition(), ScrollPosition.offset()));
        } else if (method.isPageQuery()) {
            return search.page(page);
        } else if (method.isSliceQuery()) {
            return search.slice(page);
        } else if (method.isStreamQuery()) {
            return search.stream(page);
        }
        return method.isCollectionQuery() ? search.list(page) : search.one().orElse(null);
    }

    /** Loads and removes each entity, so that callbacks and cascades run. */
    private @Nullable Object delete(DbContext context, ParametersParameterAccessor arguments) {
        context.saveChanges();
        Search<T, T> search = search(context, arguments);
        boolean single = method.isQueryForEntity() && !method.isCollectionQuery();
        List<T> found = single ? search.one().stream().toList() : search.list();
        found.forEach(set(context)::remove);
        if (single) {
            return found.isEmpty() ? null : found.get(0);
        }
        return method.isCollectionQuery() ? found : Long.valueOf(found.size());
    }

    private <R> Search<T, R> search(DbContext context, ParametersParameterAccessor arguments) {
        List<@Nullable Object> bound = new ArrayList<>();
        arguments.forEach(bound::add);
        Limit limit = criteria.limit();
        boolean sizesWindow = method.isScrollQuery() && method.getParameters().hasPageableParameter();
        if ((method.getParameters().hasLimitParameter() || sizesWindow)
                && arguments.getLimit().isLimited()) {
            limit = arguments.getLimit();
        }
        Class<?> asked = arguments.findDynamicProjection();
        return new Search<>(
                entity,
                criteria.narrow(set(context), bound),
                criteria.sort().and(arguments.getSort()),
                limit,
                asked == null
                        ? projector
                        : Projector.of(ReturnedType.of(asked, entity.getJavaType(), projections), projections),
                criteria.isDistinct());
    }

    private DbSet<T> set(DbContext context) {
        return context.set(entity.getJavaType());
    }
}
