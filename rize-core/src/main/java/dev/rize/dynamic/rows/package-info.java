/** Stored rows as rows without a class, and their tables as the shapes and sources of queries. */
@NullMarked
package dev.rize.dynamic.rows;

import org.jspecify.annotations.NullMarked;
