package dev.rize.collection;

import java.util.Objects;

/**
 * A value with the stretch that it covers. Both ends belong to the stretch, and no part is null. It is as immutable as
 * its parts.
 */
public record Interval<P, V>(P start, P end, V value) {
    /** Refuses null in any part. */
    public Interval {
        Objects.requireNonNull(start, "start");
        Objects.requireNonNull(end, "end");
        Objects.requireNonNull(value, "value");
    }
}
