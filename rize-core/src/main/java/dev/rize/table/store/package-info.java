/**
 * Where tables are read and written: the database, whose writes commit at once, and the two kinds of transaction
 * group. All three run on any {@code spi.Storage}.
 */
@NullMarked
package dev.rize.table.store;

import org.jspecify.annotations.NullMarked;
