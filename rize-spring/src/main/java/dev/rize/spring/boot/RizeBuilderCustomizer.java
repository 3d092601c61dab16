package dev.rize.spring.boot;

import dev.rize.Rize;

/** A bean that has the last word on how the database is opened. */
@FunctionalInterface
public interface RizeBuilderCustomizer {
    void customize(Rize.Builder builder);
}
