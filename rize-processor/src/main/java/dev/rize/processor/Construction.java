package dev.rize.processor;

/** How the constructor without parameters can be called. */
enum Construction {
    DIRECT,
    PRIVATE,
    THROWS_CHECKED,
    MISSING
}
