/**
 * What a query may name on one kind of row, and how the application's values match stored ones. Each data model
 * describes its rows here, so that all of them share one parser, one reading of lambdas and one planner.
 */
@NullMarked
package dev.rize.query.shape;

import org.jspecify.annotations.NullMarked;
