package dev.rize.spring.repository;

import dev.rize.spring.query.EntityInfo;
import dev.rize.spring.query.MethodQuery;
import dev.rize.spring.transaction.RizeTemplate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.repository.core.EntityInformation;
import org.springframework.data.repository.core.RepositoryInformation;
import org.springframework.data.repository.core.RepositoryMetadata;
import org.springframework.data.repository.core.support.RepositoryFactorySupport;
import org.springframework.data.repository.query.QueryCreationException;
import org.springframework.data.repository.query.QueryLookupStrategy;
import org.springframework.data.repository.query.ValueExpressionDelegate;

/**
 * Makes repositories on a template. It needs no application context. Set it up on one thread; the repositories are
 * thread-safe.
 */
public final class RizeRepositoryFactory extends RepositoryFactorySupport {
    private final RizeTemplate rize;

    /** Makes a factory whose repositories work on this template. */
    public RizeRepositoryFactory(RizeTemplate rize) {
        this.rize = rize;
    }

    @Override
    public EntityInformation<?, ?> getEntityInformation(RepositoryMetadata metadata) {
        return EntityInfo.of(metadata.getDomainType());
    }

    @Override
    protected Object getTargetRepository(RepositoryInformation repository) {
        rize.peek(context ->
                context.set(repository.getDomainType()).limit(0).allowScans().count());
        return getTargetRepositoryViaReflection(
                repository, rize, getEntityInformation(repository), getProjectionFactory());
    }

    @Override
    protected Class<?> getRepositoryBaseClass(RepositoryMetadata metadata) {
        return SimpleRizeRepository.class;
    }

    @Override
    protected Optional<QueryLookupStrategy> getQueryLookupStrategy(
            QueryLookupStrategy.@Nullable Key key, ValueExpressionDelegate expressions) {
        return Optional.of((method, repository, projections, named) -> {
            try {
                return new MethodQuery<>(
                        rize, EntityInfo.of(repository.getDomainType()), method, repository, projections);
            } catch (RuntimeException e) {
                throw QueryCreationException.create(
                        "Cannot make a query of "
                                + repository.getRepositoryInterface().getSimpleName() + "." + method.getName() + ": "
                                + e.getMessage(),
                        e,
                        repository.getRepositoryInterface(),
                        method);
            }
        });
    }
}
