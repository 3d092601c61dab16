package dev.rize.series;

/**
 * The values of one component in one stretch of the index. They are taken as doubles, and a NaN among them makes all
 * three figures NaN. It is immutable.
 *
 * @param start where the stretch begins, in the type of the index. It is a {@code Long} for a {@code byte}, {@code short} or
 *     {@code int}, and in UTC for a time that has a zone or an offset
 * @param count the values that are not null, at least one
 */
public record Bucket(Object start, long count, double min, double max, double mean) {}
