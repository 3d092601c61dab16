/**
 * The second step: the rules that a model must meet. Each error stands on the element to change, and gives the
 * cause and the remedy.
 */
@NullMarked
package dev.rize.processor.check;

import org.jspecify.annotations.NullMarked;
