package dev.rize.storage;

import dev.rize.storage.space.Pin;
import dev.rize.storage.tree.Roots;

/** The trees as a commit left them. */
record State(long version, Roots roots, int unwrittenNodes, Pin pin) {
    State(long version, Roots roots, int unwrittenNodes) {
        this(version, roots, unwrittenNodes, Pin.shared(version));
    }
}
