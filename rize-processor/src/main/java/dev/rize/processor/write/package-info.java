/**
 * The last step: writes the metamodel and the codec of an entity that passed its checks. Users read this code in
 * their debuggers, and it runs at start-up, so it is tidy and has no lambdas.
 */
@NullMarked
package dev.rize.processor.write;

import org.jspecify.annotations.NullMarked;
