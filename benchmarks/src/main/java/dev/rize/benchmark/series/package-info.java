/** A time series of 30 sensors, kept by Rize and by SQLite. */
package dev.rize.benchmark.series;
