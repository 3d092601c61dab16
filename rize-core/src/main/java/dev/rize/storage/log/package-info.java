/**
 * The redo log: the puts and deletes of the commits since the last checkpoint, in one extent of the file.
 */
@NullMarked
package dev.rize.storage.log;

import org.jspecify.annotations.NullMarked;
