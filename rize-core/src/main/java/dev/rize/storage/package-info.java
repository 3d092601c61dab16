/**
 * The storage engine: transactions, snapshots, checkpoints and recovery on one file. It stands on the packages
 * {@code page}, {@code space}, {@code tree} and {@code log}, and {@code docs/file-format.md} argues why it is safe.
 */
@NullMarked
package dev.rize.storage;

import org.jspecify.annotations.NullMarked;
