/** One small Spring Boot application, on Rize and on Spring Data JPA with H2. */
@NullMarked
package dev.rize.benchmark.spring;

import org.jspecify.annotations.NullMarked;
