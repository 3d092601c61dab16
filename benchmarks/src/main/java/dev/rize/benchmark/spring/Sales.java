package dev.rize.benchmark.spring;

import java.util.List;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.data.repository.ListPagingAndSortingRepository;
import org.springframework.data.repository.NoRepositoryBean;

/**
 * The repository of either application.
 *
 * @param <T> its entity
 */
@NoRepositoryBean
public interface Sales<T extends Sale>
        extends ListCrudRepository<T, Integer>, ListPagingAndSortingRepository<T, Integer> {
    List<T> findByCustomer(String customer);
}
