package dev.rize.spring.repository;

import dev.rize.spring.RizeRepository;
import dev.rize.spring.query.Codecs;
import dev.rize.spring.transaction.RizeExceptionTranslator;
import java.util.Objects;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.data.repository.config.RepositoryConfigurationExtensionSupport;
import org.springframework.data.repository.config.RepositoryConfigurationSource;
import org.springframework.data.repository.core.RepositoryMetadata;

/**
 * Tells Spring Data which repositories are Rize's, and how they are wired.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden
public final class RizeRepositoryExtension extends RepositoryConfigurationExtensionSupport {
    @Override
    public String getModuleName() {
        return "Rize";
    }

    @Override
    @SuppressWarnings("deprecation") // it is still abstract
    protected String getModulePrefix() {
        return "rize";
    }

    @Override
    public String getRepositoryFactoryBeanClassName() {
        return RizeRepositoryFactoryBean.class.getName();
    }

    @Override
    public String getRepositoryBaseClassName() {
        return SimpleRizeRepository.class.getName();
    }

    /** Beside other Spring Data modules, a repository is Rize's if it says so, or if Rize's processor read its entity. */
    @Override
    protected boolean isStrictRepositoryCandidate(RepositoryMetadata repository) {
        return RizeRepository.class.isAssignableFrom(repository.getRepositoryInterface())
                || Codecs.isEntity(repository.getDomainType());
    }

    @Override
    public void registerBeansForRoot(BeanDefinitionRegistry registry, RepositoryConfigurationSource source) {
        registerIfNotAlreadyRegistered(
                () -> new RootBeanDefinition(RizeExceptionTranslator.class),
                registry,
                "rizeExceptionTranslator",
                Objects.requireNonNullElse(source.getSource(), source));
    }

    @Override
    public void postProcess(BeanDefinitionBuilder builder, RepositoryConfigurationSource source) {
        source.getAttribute("templateRef")
                .ifPresentOrElse(
                        name -> builder.addPropertyReference("template", name),
                        () -> builder.addAutowiredProperty("template"));
        builder.addPropertyValue(
                "transactionManager",
                source.getAttribute("transactionManagerRef").orElse("transactionManager"));
    }
}
