package dev.rize.benchmark.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeated measurements of one thing. There is at least one before it is asked anything. */
public final class Samples {
    private final List<Double> sorted = new ArrayList<>();

    public void add(double value) {
        sorted.add(value);
        Collections.sort(sorted);
    }

    public int count() {
        return sorted.size();
    }

    public double median() {
        return (sorted.get((count() - 1) / 2) + sorted.get(count() / 2)) / 2;
    }

    /** Half the distance from the lowest to the highest, as a share of the median. */
    double spread() {
        double range = sorted.get(count() - 1) - sorted.get(0);
        return range == 0 ? 0 : range / 2 / median();
    }
}
