/**
 * The file as pages: the two headers, checked reads, and the free space.
 */
@NullMarked
package dev.rize.storage.file;

import org.jspecify.annotations.NullMarked;
