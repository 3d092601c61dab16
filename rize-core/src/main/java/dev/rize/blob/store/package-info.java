/** The two tables of the blobs: a head with the length of each, and its bytes in chunks. */
@NullMarked
package dev.rize.blob.store;

import org.jspecify.annotations.NullMarked;
