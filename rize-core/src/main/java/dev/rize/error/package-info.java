/**
 * The errors that Rize throws. All are unchecked, and each message gives the fact, the likely cause and the remedy.
 * Any thread may read one.
 */
@NullMarked
package dev.rize.error;

import org.jspecify.annotations.NullMarked;
