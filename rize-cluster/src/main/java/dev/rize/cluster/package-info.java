/**
 * Back ends that keep a database on PostgreSQL or Apache Ignite, for any number of processes. {@code Rize.builder().url(...)} finds
 * them by itself; {@link dev.rize.cluster.Backends} is for an application that has a {@code DataSource}. The packages below this
 * one are not API.
 */
@NullMarked
package dev.rize.cluster;

import org.jspecify.annotations.NullMarked;
