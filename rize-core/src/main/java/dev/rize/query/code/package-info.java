/**
 * What a lambda's bytecode computes, as an expression. {@code rize-proxy} reads it, and {@code query.lambda} turns it into a
 * condition.
 */
@NullMarked
package dev.rize.query.code;

import org.jspecify.annotations.NullMarked;
