/** The shop on Hibernate, over H2 or SQLite. Inserts use stateless sessions, and reads use read-only ones. */
package dev.rize.benchmark.hibernate;
