/**
 * Finds the methods that use a lazy reference, so that a proxy can load it first. The processor API shows no method
 * bodies, so they are read from source with JavaParser.
 */
@NullMarked
package dev.rize.processor.loading;

import org.jspecify.annotations.NullMarked;
