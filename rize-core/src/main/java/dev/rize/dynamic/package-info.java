/**
 * Tables without classes, for migrations, tools and data whose shape is known only at run time. The tables of entities
 * can be used in the same way, and every constraint holds.
 */
@NullMarked
package dev.rize.dynamic;

import org.jspecify.annotations.NullMarked;
