/**
 * What the servers share: a {@link dev.rize.spi.SharedStorage} over one ordered table of keys and values. A transaction collects its
 * writes and its reads here, and a {@link dev.rize.cluster.remote.Server} locks, checks and applies them in one transaction of its
 * own.
 */
@NullMarked
package dev.rize.cluster.remote;

import org.jspecify.annotations.NullMarked;
