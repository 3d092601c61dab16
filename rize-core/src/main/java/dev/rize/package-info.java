/**
 * Where an application starts: open a database with {@link dev.rize.Rize}, and work with its entities through a
 * {@link dev.rize.DbContext}.
 */
@NullMarked
package dev.rize;

import org.jspecify.annotations.NullMarked;
