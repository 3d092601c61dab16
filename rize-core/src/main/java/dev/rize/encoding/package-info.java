/**
 * Values as bytes: compact and exact in rows, order-preserving in keys. Values here need no application class: every
 * whole number is a {@code Long}, an enum is its name, a date is an {@code Instant}, and an array, list or set is a
 * {@code List}.
 */
@NullMarked
package dev.rize.encoding;

import org.jspecify.annotations.NullMarked;
