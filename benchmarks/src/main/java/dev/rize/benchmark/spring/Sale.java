package dev.rize.benchmark.spring;

import dev.rize.benchmark.shop.Tally;

/** The entity of either application. */
public interface Sale {
    void addTo(Tally tally);
}
