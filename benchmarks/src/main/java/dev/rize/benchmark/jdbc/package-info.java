/** The shop in SQL written by hand for SQLite. Hibernate shares its schema and connection settings. */
@NullMarked
package dev.rize.benchmark.jdbc;

import org.jspecify.annotations.NullMarked;
