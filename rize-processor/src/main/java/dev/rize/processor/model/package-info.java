/**
 * An entity as the processor sees it. The annotations of Rize and of JPA are read into the same records, so most
 * checks and all writers need not know which were used.
 */
@NullMarked
package dev.rize.processor.model;

import org.jspecify.annotations.NullMarked;
