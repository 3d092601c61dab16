/**
 * Binds entity classes to stored tables. The values of an entity are held in slots: its fields in order, then the
 * foreign keys that Rize keeps for it.
 */
@NullMarked
package dev.rize.mapping;

import org.jspecify.annotations.NullMarked;
