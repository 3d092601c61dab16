/**
 * Reads the bytecode of lambdas into expressions, by running it on symbols in place of values. It knows nothing of
 * entities, and calls whatever it cannot follow unknown.
 */
@NullMarked
package dev.rize.proxy.lambda;

import org.jspecify.annotations.NullMarked;
