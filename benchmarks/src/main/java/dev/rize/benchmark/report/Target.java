package dev.rize.benchmark.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A bound on one engine's median, divided by the best median among its rivals.
 *
 * @param bound the least ratio if higher is better and otherwise the most; NaN if the ratio is only stated
 * @param rivals those to compare with; with none, the bound is on the figure itself
 * @param rivalMetric which of their figures to take
 */
public record Target(String engine, Metric metric, double bound, List<String> rivals, Metric rivalMetric) {
    /** How a target fared. It is complete if all the rivals ran. */
    record Outcome(String against, double ratio, boolean met, boolean complete) {}

    /** Empty if the engine, or every rival, was not measured. */
    Optional<Outcome> judge(Results results) {
        Samples own = results.of(metric).get(engine);
        if (own == null) {
            return Optional.empty();
        }
        if (rivals.isEmpty()) {
            return Optional.of(outcome("A fixed bound (" + metric.unit + ")", own.median(), true));
        }
        Map<String, Samples> measured = results.of(rivalMetric);
        measured.keySet().retainAll(rivals);
        int sign = metric.higherIsBetter ? 1 : -1;
        return measured.entrySet().stream()
                .max(Comparator.comparingDouble(rival -> sign * rival.getValue().median()))
                .map(best -> outcome(
                        best.getKey().equals(engine) ? rivalMetric.label : best.getKey(),
                        own.median() / best.getValue().median(),
                        measured.size() == rivals.size()));
    }

    private Outcome outcome(String against, double ratio, boolean complete) {
        return new Outcome(against, ratio, metric.higherIsBetter ? ratio >= bound : ratio <= bound, complete);
    }
}
