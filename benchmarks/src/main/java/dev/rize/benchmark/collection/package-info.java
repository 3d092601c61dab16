/** A durable queue and a durable map on each engine that is compared on them, and Rize's child collections. */
@NullMarked
package dev.rize.benchmark.collection;

import org.jspecify.annotations.NullMarked;
