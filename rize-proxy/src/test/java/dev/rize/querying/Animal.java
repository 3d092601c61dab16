package dev.rize.querying;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;

/** A base class, one of whose getters {@link Pet} overrides. */
abstract class Animal {
    @Key
    int id;

    @Index
    int legs;

    int getId() {
        return id;
    }

    int getLegs() {
        return legs;
    }
}
