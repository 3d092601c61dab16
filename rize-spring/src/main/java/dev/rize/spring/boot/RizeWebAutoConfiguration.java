package dev.rize.spring.boot;

import dev.rize.spring.transaction.OpenInView;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.filter.OncePerRequestFilter;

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

    static final class OpenInViewFilter extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            OpenInView view = OpenInView.start();
            try (view) {
                chain.doFilter(request, response);
            }
        }
    }
}
