/**
 * The redo log: the logical changes since the last checkpoint, in preallocated pages of the file. Concurrent commits
 * are gathered into batches, each of which costs one write and one sync.
 */
@NullMarked
package dev.rize.storage.log;

import org.jspecify.annotations.NullMarked;
