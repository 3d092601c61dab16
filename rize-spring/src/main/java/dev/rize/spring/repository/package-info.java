/** Makes the repositories: their base class, their factory, and the annotation that finds them without Boot. */
@NullMarked
package dev.rize.spring.repository;

import org.jspecify.annotations.NullMarked;
