/** A weather station that keeps a week of readings as a time series. */
package dev.rize.examples.series;
