/**
 * What the file says about itself: tables, columns, layouts, indexes and foreign keys. Everything here is immutable,
 * and a change of schema makes a new catalog.
 */
@NullMarked
package dev.rize.table.schema;

import org.jspecify.annotations.NullMarked;
