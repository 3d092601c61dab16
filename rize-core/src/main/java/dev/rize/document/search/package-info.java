/**
 * Queries on documents. A condition is tested on the values that the query's class would read, and the index on every path
 * gives the candidates.
 */
@NullMarked
package dev.rize.document.search;

import org.jspecify.annotations.NullMarked;
