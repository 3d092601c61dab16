/** A notebook of documents, with its settings in the same file. */
@NullMarked
package dev.rize.examples.notes;

import org.jspecify.annotations.NullMarked;
