/**
 * Runs a request on a source: binds its tree to the tables of one snapshot, has the planner find the rows, and turns
 * them into objects, values, groups or writes.
 */
@NullMarked
package dev.rize.query.run;

import org.jspecify.annotations.NullMarked;
