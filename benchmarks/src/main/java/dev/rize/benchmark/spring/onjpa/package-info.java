/** The application on Spring Data JPA, Hibernate, HikariCP and H2. */
@NullMarked
package dev.rize.benchmark.spring.onjpa;

import org.jspecify.annotations.NullMarked;
