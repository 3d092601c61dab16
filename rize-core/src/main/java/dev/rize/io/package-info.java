/**
 * Where the bytes of a database lie: a locked file, the heap, or a caller's channel. The engine sees only the five
 * operations of a medium, so tests can put a simulated disk behind them.
 */
@NullMarked
package dev.rize.io;

import org.jspecify.annotations.NullMarked;
