package dev.rize.spring.boot;

import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;

/** Adds Rize's meters when Micrometer is present. Spring uses it on the thread that starts the application. */
@AutoConfiguration(after = RizeAutoConfiguration.class)
@ConditionalOnClass(MeterBinder.class)
public final class RizeMetricsAutoConfiguration {
    @Bean
    RizeMetrics rizeMetrics(RizeProperties properties) {
        return new RizeMetrics(properties.file());
    }
}
