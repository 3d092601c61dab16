/**
 * Loads a file into a table or a document collection, as a whole or not at all. It matches columns to fields, and traces a
 * row that the database refuses back to its line.
 */
@NullMarked
package dev.rize.cli.load;

import org.jspecify.annotations.NullMarked;
