/**
 * The rows of the stored collections. All collections share one table, in which each has a range of keys, and see it as
 * entries of bytes in the order of their positions. Nothing here knows the application's classes.
 */
@NullMarked
package dev.rize.collection.store;

import org.jspecify.annotations.NullMarked;
