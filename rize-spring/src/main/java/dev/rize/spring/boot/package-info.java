/** Sets Rize up in a Spring Boot application, from the {@code rize.*} properties. */
@NullMarked
package dev.rize.spring.boot;

import org.jspecify.annotations.NullMarked;
