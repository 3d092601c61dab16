/**
 * The first step: reads classes, from source or compiled, into the model. A mistake is kept in the model and not
 * reported, since a class is also read as the target of other entities.
 */
@NullMarked
package dev.rize.processor.read;

import org.jspecify.annotations.NullMarked;
