/**
 * PostgreSQL as a {@link dev.rize.cluster.remote.Server}, through JDBC alone. A snapshot is a repeatable-read transaction, and a commit
 * is a call of one stored function.
 */
@NullMarked
package dev.rize.cluster.postgres;

import org.jspecify.annotations.NullMarked;
