/**
 * Reads filter strings and sort strings. Names and literals are checked against a shape as they are read, so that each
 * mistake is reported with its position.
 */
@NullMarked
package dev.rize.query.text;

import org.jspecify.annotations.NullMarked;
