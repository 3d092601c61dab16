/**
 * The one tree that every way of writing a query becomes. It names members as the application does, holds the
 * application's values, and is immutable.
 */
@NullMarked
package dev.rize.query.tree;

import org.jspecify.annotations.NullMarked;
