/** Blobs: bytes of any length under generated keys, in the same file and transaction as all else. */
@NullMarked
package dev.rize.blob;

import org.jspecify.annotations.NullMarked;
