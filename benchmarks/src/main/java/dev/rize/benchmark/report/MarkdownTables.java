package dev.rize.benchmark.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The two tables of a report. */
public final class MarkdownTables {
    private MarkdownTables() {}

    /** Each median with its spread, in a row for each metric and a column for each engine. */
    public static String figures(Results results) {
        List<String> heading = new ArrayList<>(List.of("Workload"));
        heading.addAll(results.engines());
        StringBuilder table = start(heading);
        for (Metric metric : results.metrics()) {
            Map<String, Samples> measured = results.of(metric);
            List<String> cells = new ArrayList<>(List.of(metric.title()));
            for (String engine : results.engines()) {
                Samples samples = measured.get(engine);
                cells.add(samples == null ? "" : cell(samples));
            }
            table.append(row(cells));
        }
        return table.toString();
    }

    /** The targets that this run can judge. One for another engine than the first target's names it. */
    public static String targets(Results results, List<Target> targets) {
        StringBuilder table = start(List.of("Target", "Against", "Needs", "Measured", "Result"));
        for (Target target : targets) {
            target.judge(results)
                    .ifPresent(outcome -> table.append(
                            row(cells(target, outcome, targets.get(0).engine()))));
        }
        return table.toString();
    }

    private static List<String> cells(Target target, Target.Outcome outcome, String subject) {
        boolean bounded = !Double.isNaN(target.bound());
        String times = target.rivals().isEmpty() ? "" : "x";
        String needs =
                (target.metric().higherIsBetter ? "at least " : "at most ") + Figures.format(target.bound()) + times;
        String verdict = !outcome.met() ? "**missed**" : outcome.complete() ? "met" : "met, but not all rivals ran";
        return List.of(
                target.metric().label + (target.engine().equals(subject) ? "" : " (" + target.engine() + ")"),
                outcome.against(),
                bounded ? needs : "",
                Figures.format(outcome.ratio()) + times,
                bounded ? verdict : "stated");
    }

    private static String cell(Samples samples) {
        String median = Figures.format(samples.median());
        return samples.count() == 1 ? median : median + " +/-" + Math.round(100 * samples.spread()) + "%";
    }

    private static StringBuilder start(List<String> heading) {
        return new StringBuilder(row(heading)).append(row(Collections.nCopies(heading.size(), "---")));
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
