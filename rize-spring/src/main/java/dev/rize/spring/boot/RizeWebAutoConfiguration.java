package dev.rize.spring.boot;

import dev.rize.spring.transaction.OpenInViewFilter;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;

/**
 * Lets navigations load until a request has been answered. Spring uses it on the thread that starts the application.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBooleanProperty(name = "rize.open-in-view", matchIfMissing = true)
public final class RizeWebAutoConfiguration {
    @Bean
    OpenInViewFilter rizeOpenInViewFilter() {
        return new OpenInViewFilter();
    }
}
