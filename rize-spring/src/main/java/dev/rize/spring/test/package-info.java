/** The test slice for repositories on Rize. It needs {@code spring-boot-starter-test}. */
@NullMarked
package dev.rize.spring.test;

import org.jspecify.annotations.NullMarked;
