/**
 * The bytes under a database: a file on disk, memory, or a channel that the application supplies. The engine sees only
 * {@link dev.rize.io.Medium}, so tests can put a disk there that loses power.
 */
@NullMarked
package dev.rize.io;

import org.jspecify.annotations.NullMarked;
