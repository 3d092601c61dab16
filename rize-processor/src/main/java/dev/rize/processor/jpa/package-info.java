/**
 * The rules for the annotations of JPA and Hibernate. Each is honoured, only shapes SQL, or is an error: none is
 * ignored.
 */
@NullMarked
package dev.rize.processor.jpa;

import org.jspecify.annotations.NullMarked;
