/** What every engine stores and must be able to do. The data is computed from keys, so it takes almost no heap. */
@NullMarked
package dev.rize.benchmark.shop;

import org.jspecify.annotations.NullMarked;
