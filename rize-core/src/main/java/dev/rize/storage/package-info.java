/**
 * The engine: snapshots, transactions, group commit, checkpoints and recovery over the trees, the log and the file.
 * It is the {@code spi.Storage} of every embedded database.
 */
@NullMarked
package dev.rize.storage;

import org.jspecify.annotations.NullMarked;
