package dev.rize.planning;

import dev.rize.annotation.Key;

/** One of very many small rows. Two readings share each pair, and no index has the pairs or the levels. */
class Reading {
    @Key
    int id;

    int pair;
    int level;
    String label;

    Reading() {}

    Reading(int id) {
        this.id = id;
        pair = (id - 1) / 2;
        level = (int) (id * 7919L % 1000);
        label = "Reading " + id;
    }
}
