package dev.rize.spring;

import dev.rize.query.Filter;
import dev.rize.query.Lambda;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.data.repository.ListPagingAndSortingRepository;
import org.springframework.data.repository.NoRepositoryBean;
import org.springframework.data.repository.query.ListQueryByExampleExecutor;

/**
 * What takes the place of {@code JpaRepository}. It adds typed filters and lambdas. It is thread-safe, and each call
 * joins the calling thread's transaction.
 *
 * @param <T> the entity class
 * @param <K> the class of its key
 */
@NoRepositoryBean
public interface RizeRepository<T, K>
        extends ListCrudRepository<T, K>, ListPagingAndSortingRepository<T, K>, ListQueryByExampleExecutor<T> {
    /** The entities that match, in key order. */
    List<T> findAll(Filter<T> filter);

    /** The entities that match, sorted. */
    List<T> findAll(Filter<T> filter, Sort sort);

    /** One page of the entities that match, with their total. */
    Page<T> findAll(Filter<T> filter, Pageable pageable);

    /** The entities for which the lambda holds, in key order. It uses indexes as a filter does. */
    List<T> findAll(Lambda<T> lambda);

    /** The entities for which the lambda holds, sorted. */
    List<T> findAll(Lambda<T> lambda, Sort sort);

    /** One page of the entities for which the lambda holds, with their total. */
    Page<T> findAll(Lambda<T> lambda, Pageable pageable);

    /** The entity that matches. Several are an {@code IncorrectResultSizeDataAccessException}. */
    Optional<T> findOne(Filter<T> filter);

    /** The same for a lambda. */
    Optional<T> findOne(Lambda<T> lambda);

    /** The number of entities that match. */
    long count(Filter<T> filter);

    /** The number of entities for which the lambda holds. */
    long count(Lambda<T> lambda);

    /** Whether any entity matches. */
    boolean exists(Filter<T> filter);

    /** Whether the lambda holds for any entity. */
    boolean exists(Lambda<T> lambda);

    /** Runs any query of Rize's in the current transaction: aggregates, includes, bulk writes. */
    <R extends @Nullable Object> R query(Function<? super dev.rize.query.Query<T>, ? extends R> work);

    /** Writes the transaction's pending changes to its group, which checks their constraints. */
    void flush();

    /** Saves an entity, and then does as {@link #flush}. */
    <S extends T> S saveAndFlush(S entity);

    /** Saves entities, and then does as {@link #flush}. */
    <S extends T> List<S> saveAllAndFlush(Iterable<S> entities);

    /** The entity with this key, loaded at once. None is an {@code EmptyResultDataAccessException}. */
    T getReferenceById(K id);

    /** Deletes every row without loading it, so no callback runs. */
    void deleteAllInBatch();

    /** Deletes the rows of these entities in the same way. */
    void deleteAllInBatch(Iterable<? extends T> entities);

    /** Deletes the rows with these keys in the same way. */
    void deleteAllByIdInBatch(Iterable<? extends K> ids);
}
