/**
 * Copy-on-write B+trees. A node is changed only by the transaction that made it, stays in memory until it is written,
 * and from then on may be evicted and read again.
 */
@NullMarked
package dev.rize.storage.tree;

import org.jspecify.annotations.NullMarked;
