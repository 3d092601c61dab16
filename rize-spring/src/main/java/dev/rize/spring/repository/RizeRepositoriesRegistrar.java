package dev.rize.spring.repository;

import java.lang.annotation.Annotation;
import org.springframework.data.repository.config.RepositoryBeanDefinitionRegistrarSupport;
import org.springframework.data.repository.config.RepositoryConfigurationExtension;

final class RizeRepositoriesRegistrar extends RepositoryBeanDefinitionRegistrarSupport {
    @Override
    protected Class<? extends Annotation> getAnnotation() {
        return EnableRizeRepositories.class;
    }

    @Override
    protected RepositoryConfigurationExtension getExtension() {
        return new RizeRepositoryExtension();
    }
}
