/**
 * The tables of a series: its blocks, a tail of single rows that follows them, and a head that counts both. The tail's table
 * has a column for each component, so the catalog keeps the record's history, for the blocks as well.
 */
@NullMarked
package dev.rize.series.store;

import org.jspecify.annotations.NullMarked;
