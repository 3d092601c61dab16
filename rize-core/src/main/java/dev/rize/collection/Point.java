package dev.rize.collection;

import java.util.Objects;

/** A value, never null, with its place in a plane. */
public record Point<V>(double x, double y, V value) {
    public Point {
        Objects.requireNonNull(value, "value");
    }
}
