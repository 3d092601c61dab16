/** Turns figures into medians, ratios, tables and a chart. It knows engines only by name. */
@NullMarked
package dev.rize.benchmark.report;

import org.jspecify.annotations.NullMarked;
