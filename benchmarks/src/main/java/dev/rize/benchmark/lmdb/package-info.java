/** The shop on LMDB, with rows and indexes laid out by hand. It shows the ceiling for a store with no mapping layer. */
@NullMarked
package dev.rize.benchmark.lmdb;

import org.jspecify.annotations.NullMarked;
