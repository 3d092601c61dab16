package dev.rize.processor.compiler;

/** How the constructor without parameters can be called. */
public enum Construction {
    DIRECT,
    PRIVATE,
    THROWS_CHECKED,
    MISSING
}
