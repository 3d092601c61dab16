/** A web application on Spring Boot whose entities, repositories and service know nothing of Rize but its store. */
@NullMarked
package dev.rize.examples.library;

import org.jspecify.annotations.NullMarked;
