/**
 * Rows, indexes and constraints, kept from the catalog alone and without application classes. A row is an array of
 * values, one for each column of its table.
 */
@NullMarked
package dev.rize.table;

import org.jspecify.annotations.NullMarked;
