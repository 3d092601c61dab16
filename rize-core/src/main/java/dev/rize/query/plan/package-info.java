/**
 * Plans and runs a selection of rows. It works on columns and stored values in bounded memory, and an index changes its
 * speed but never its results.
 */
@NullMarked
package dev.rize.query.plan;

import org.jspecify.annotations.NullMarked;
