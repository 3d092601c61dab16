/**
 * Gives cells their types. A survey of a whole column decides how its numbers and dates are spelled, and a reader then
 * turns each cell into a value that its field holds exactly.
 */
@NullMarked
package dev.rize.cli.cell;

import org.jspecify.annotations.NullMarked;
