/**
 * The one filter tree that every way of writing a query becomes. It names fields as their class does and knows
 * nothing of tables.
 */
@NullMarked
package dev.rize.query.tree;

import org.jspecify.annotations.NullMarked;
