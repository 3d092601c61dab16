package dev.rize.collection;

import java.util.Objects;

/** A value with the stretch that it covers. Both ends belong to the stretch, and no part is null. */
public record Interval<P, V>(P start, P end, V value) {
    public Interval {
        Objects.requireNonNull(start, "start");
        Objects.requireNonNull(end, "end");
        Objects.requireNonNull(value, "value");
    }
}
