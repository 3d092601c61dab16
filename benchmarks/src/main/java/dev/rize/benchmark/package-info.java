/** Runs the benchmark. It starts a JVM for each engine in each round, and gathers what they print. */
@NullMarked
package dev.rize.benchmark;

import org.jspecify.annotations.NullMarked;
