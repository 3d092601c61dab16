/**
 * The parts that cursors are built from, here and in {@code rize-cluster}. Each says where a cursor's entry lies, and
 * leaves it to a subclass how the cursor moves.
 */
@NullMarked
package dev.rize.cursor;

import org.jspecify.annotations.NullMarked;
