package dev.rize.spring.boot;

import dev.rize.Database;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;

/** Reports the database to Actuator as {@code rize}. Spring uses it on the thread that starts the application. */
@AutoConfiguration(after = RizeAutoConfiguration.class)
@ConditionalOnClass(HealthIndicator.class)
@ConditionalOnEnabledHealthIndicator("rize")
public final class RizeHealthAutoConfiguration {
    @Bean
    @ConditionalOnMissingBean(name = "rizeHealthIndicator")
    HealthIndicator rizeHealthIndicator(Database database) {
        return new AbstractHealthIndicator("Rize cannot be read") {
            /** Reads the catalog, which fails once the database is closed. */
            @Override
            protected void doHealthCheck(Health.Builder health) {
                health.withDetail("database", database.toString())
                        .withDetail("tables", database.tables().names().size())
                        .up();
            }
        };
    }
}
