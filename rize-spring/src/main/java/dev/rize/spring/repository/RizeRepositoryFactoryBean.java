package dev.rize.spring.repository;

import dev.rize.spring.transaction.RizeTemplate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.core.support.RepositoryFactorySupport;
import org.springframework.data.repository.core.support.TransactionalRepositoryFactoryBeanSupport;

/**
 * The bean behind each repository. Spring uses it on the thread that starts the application.
 *
 * @param <R> the repository's interface
 * @param <T> the entity class
 * @param <K> the class of its key
 */
public class RizeRepositoryFactoryBean<R extends Repository<T, K>, T, K>
        extends TransactionalRepositoryFactoryBeanSupport<R, T, K> {
    private @Nullable RizeTemplate template;

    /** Makes the bean for an interface. */
    public RizeRepositoryFactoryBean(Class<? extends R> repository) {
        super(repository);
    }

    /** Sets the template that the repository works on. */
    public void setTemplate(RizeTemplate template) {
        this.template = template;
    }

    @Override
    protected RepositoryFactorySupport doCreateRepositoryFactory() {
        return new RizeRepositoryFactory(Objects.requireNonNull(template, "template"));
    }
}
