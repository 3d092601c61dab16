/**
 * Rows held by column, and the bytes of a block of them. It knows nothing of tables or records. Bytes that make no sense
 * throw a plain runtime exception, which the caller reports with the place that it knows.
 */
@NullMarked
package dev.rize.series.block;

import org.jspecify.annotations.NullMarked;
