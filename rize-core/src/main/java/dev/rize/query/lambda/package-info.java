/**
 * Works out from the code of a lambda a condition that every row it accepts must meet. The condition may let more rows
 * through than the lambda does, never fewer, and the lambda decides on those.
 */
@NullMarked
package dev.rize.query.lambda;

import org.jspecify.annotations.NullMarked;
