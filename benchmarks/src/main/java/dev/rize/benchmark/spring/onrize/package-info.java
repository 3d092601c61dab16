/** The application on Rize, with its defaults. */
@NullMarked
package dev.rize.benchmark.spring.onrize;

import org.jspecify.annotations.NullMarked;
