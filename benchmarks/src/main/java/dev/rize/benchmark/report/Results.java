package dev.rize.benchmark.report;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures of a run, and the checksums that its engines have agreed on. */
public final class Results {
    /** Stands in place of an engine for what was measured with no database. */
    public static final String FLOOR = "Floor";

    private record Checksum(String engine, long value) {}

    private final List<String> engines;
    private final Map<Metric, Map<String, Samples>> figures = new EnumMap<>(Metric.class);
    private final Map<String, Checksum> checksums = new HashMap<>();

    /** Takes the names of the engines, in the order of the report. */
    public Results(List<String> engines) {
        this.engines = List.copyOf(engines);
    }

    public void add(String engine, Metric metric, double value) {
        figures.computeIfAbsent(metric, key -> new HashMap<>())
                .computeIfAbsent(engine, key -> new Samples())
                .add(value);
    }

    /** Throws if any engine, in any round, has given another checksum for the workload. */
    public void check(String engine, String workload, long value) {
        Checksum first = checksums.putIfAbsent(workload, new Checksum(engine, value));
        if (first != null && first.value() != value) {
            throw new IllegalStateException("The checksums of " + workload + " differ: " + first.engine() + " read "
                    + first.value() + " and " + engine + " read " + value + ".");
        }
    }

    List<String> engines() {
        return engines;
    }

    List<Metric> metrics() {
        return List.copyOf(figures.keySet());
    }

    /** The engines that were measured, in order, with their samples. */
    Map<String, Samples> of(Metric metric) {
        Map<String, Samples> ordered = new LinkedHashMap<>();
        for (String engine : engines) {
            Samples samples = figures.getOrDefault(metric, Map.of()).get(engine);
            if (samples != null) {
                ordered.put(engine, samples);
            }
        }
        return ordered;
    }
}
