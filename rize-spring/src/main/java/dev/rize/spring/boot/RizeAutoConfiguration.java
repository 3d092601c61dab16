package dev.rize.spring.boot;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Migration;
import dev.rize.Rize;
import dev.rize.spring.audit.RizeAuditing;
import dev.rize.spring.transaction.RizeExceptionTranslator;
import dev.rize.spring.transaction.RizeTemplate;
import dev.rize.spring.transaction.RizeTransactionManager;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionManagerCustomizers;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.data.auditing.DateTimeProvider;
import org.springframework.data.domain.AuditorAware;
import org.springframework.transaction.TransactionManager;

/**
 * Opens the database, and provides the template, the transaction manager and the store that joins transactions. Spring
 * uses it on the thread that starts the application.
 */
@AutoConfiguration(before = TransactionAutoConfiguration.class)
@EnableConfigurationProperties(RizeProperties.class)
public final class RizeAutoConfiguration {
    @Bean
    static LastToClose rizeCloser() {
        return new LastToClose();
    }

    @Bean(destroyMethod = "")
    @ConditionalOnMissingBean
    Database rizeDatabase(
            RizeProperties properties,
            ApplicationContext application,
            LastToClose closer,
            ObjectProvider<Migration> migrations,
            ObjectProvider<RizeBuilderCustomizer> customizers) {
        PropertyNames.check(application.getEnvironment());
        Rize.Builder builder = Builders.of(properties);
        Entities.of(application).forEach(builder::entity);
        migrations.forEach(builder::migration);
        customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
        return closer.hold(builder.open());
    }

    @Bean
    @ConditionalOnMissingBean
    RizeTemplate rizeTemplate(
            Database database, ObjectProvider<AuditorAware<?>> auditor, ObjectProvider<DateTimeProvider> clock) {
        return new RizeTemplate(database, new RizeAuditing(auditor::getIfAvailable, clock::getIfAvailable));
    }

    /** Primary, so that asking for a store does not give the database itself, which joins no transaction. */
    @Bean
    @Primary
    DataStore rizeStore(RizeTemplate template) {
        return template.store();
    }

    @Bean
    @ConditionalOnMissingBean(TransactionManager.class)
    RizeTransactionManager transactionManager(
            RizeTemplate template, ObjectProvider<TransactionManagerCustomizers> customizers) {
        var manager = new RizeTransactionManager(template);
        customizers.ifAvailable(all -> all.customize(manager));
        return manager;
    }

    @Bean
    @ConditionalOnMissingBean
    RizeExceptionTranslator rizeExceptionTranslator() {
        return new RizeExceptionTranslator();
    }
}
