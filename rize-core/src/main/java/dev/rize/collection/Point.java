package dev.rize.collection;

import java.util.Objects;

/** A value, never null, with its place in a plane. It is as immutable as that value. */
public record Point<V>(double x, double y, V value) {
    /** Refuses a null value. */
    public Point {
        Objects.requireNonNull(value, "value");
    }
}
