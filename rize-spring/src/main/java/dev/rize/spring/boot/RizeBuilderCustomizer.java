package dev.rize.spring.boot;

import dev.rize.Rize;

/**
 * A bean that has the last word on how the database is opened. Spring uses it on the thread that starts the
 * application.
 */
@FunctionalInterface
public interface RizeBuilderCustomizer {
    /** Changes the builder, which already has the {@code rize.*} properties. */
    void customize(Rize.Builder builder);
}
