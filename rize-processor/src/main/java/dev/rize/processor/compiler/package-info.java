/**
 * What the compiler shows of a program, and how to answer it: annotations, class hierarchies, source text and
 * diagnostics. Nothing here knows what an entity is.
 */
@NullMarked
package dev.rize.processor.compiler;

import org.jspecify.annotations.NullMarked;
