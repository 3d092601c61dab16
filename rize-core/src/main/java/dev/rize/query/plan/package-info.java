/**
 * Plans and runs a selection on one table. It works on columns and stored values, and an index changes its speed but
 * never its results.
 */
@NullMarked
package dev.rize.query.plan;

import org.jspecify.annotations.NullMarked;
