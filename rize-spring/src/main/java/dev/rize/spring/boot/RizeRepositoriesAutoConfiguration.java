package dev.rize.spring.boot;

import dev.rize.spring.repository.EnableRizeRepositories;
import dev.rize.spring.repository.RizeRepositoryExtension;
import dev.rize.spring.repository.RizeRepositoryFactoryBean;
import java.lang.annotation.Annotation;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.data.AbstractRepositoryConfigurationSourceSupport;
import org.springframework.context.annotation.Import;
import org.springframework.data.repository.config.RepositoryConfigurationExtension;

/**
 * Finds the repositories under the application's package, unless {@link EnableRizeRepositories} has. Spring uses it on
 * the thread that starts the application.
 */
@AutoConfiguration(after = RizeAutoConfiguration.class)
@ConditionalOnMissingBean({RizeRepositoryFactoryBean.class, RizeRepositoryExtension.class})
@ConditionalOnBooleanProperty(name = "rize.repositories.enabled", matchIfMissing = true)
@Import(RizeRepositoriesAutoConfiguration.Registrar.class)
public final class RizeRepositoriesAutoConfiguration {
    static final class Registrar extends AbstractRepositoryConfigurationSourceSupport {
        @EnableRizeRepositories
        private static final class Defaults {}

        @Override
        protected Class<? extends Annotation> getAnnotation() {
            return EnableRizeRepositories.class;
        }

        @Override
        protected Class<?> getConfiguration() {
            return Defaults.class;
        }

        @Override
        protected RepositoryConfigurationExtension getRepositoryConfigurationExtension() {
            return new RizeRepositoryExtension();
        }
    }
}
