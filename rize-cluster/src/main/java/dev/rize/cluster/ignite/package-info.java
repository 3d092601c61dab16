/**
 * Apache Ignite 3 as a {@link dev.rize.cluster.remote.Server}, through its native client. A snapshot is a read-only transaction, and a
 * commit a read-write one that locks single keys and never scans.
 */
@NullMarked
package dev.rize.cluster.ignite;

import org.jspecify.annotations.NullMarked;
