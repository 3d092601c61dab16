/**
 * Immutable queries, and the typed attributes from which their filters, orders and results are made. The processor
 * writes one attribute per field into a class named after the entity, such as {@code Order_}.
 */
@NullMarked
package dev.rize.query;

import org.jspecify.annotations.NullMarked;
