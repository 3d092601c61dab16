/**
 * Copy-on-write B+trees and the cache of their nodes. A node can be edited only in the epoch that made it, so readers
 * share every other node without locks.
 */
@NullMarked
package dev.rize.storage.tree;

import org.jspecify.annotations.NullMarked;
