/**
 * The annotations that map plain classes to tables. The Rize processor reads them at compile time and reports each
 * mistake on its element.
 */
@NullMarked
package dev.rize.annotation;

import org.jspecify.annotations.NullMarked;
