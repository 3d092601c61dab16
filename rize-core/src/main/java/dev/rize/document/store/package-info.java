/** The tables of document collections, and the way of a document into its row and out of it. */
@NullMarked
package dev.rize.document.store;

import org.jspecify.annotations.NullMarked;
