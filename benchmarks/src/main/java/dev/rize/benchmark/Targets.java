package dev.rize.benchmark;

import static dev.rize.benchmark.workload.Engine.HIBERNATE_H2;
import static dev.rize.benchmark.workload.Engine.HIBERNATE_SQLITE;
import static dev.rize.benchmark.workload.Engine.JDBC_SQLITE;
import static dev.rize.benchmark.workload.Engine.OBJECTBOX;

import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.report.Results;
import dev.rize.benchmark.report.Target;
import dev.rize.benchmark.workload.Engine;
import java.util.List;
import java.util.stream.Stream;

/** What Rize aims for. */
final class Targets {
    private static final String RIZE = Engine.RIZE.label();

    static final List<Target> ALL = List.of(
            against(Metric.BULK, 1.2, OBJECTBOX),
            against(Metric.BULK, 3, HIBERNATE_H2, HIBERNATE_SQLITE),
            against(Metric.COMMIT, 1.15, JDBC_SQLITE),
            new Target(RIZE, Metric.COMMIT, 0.8, List.of(Results.FLOOR), Metric.COMMIT),
            against(Metric.COMMIT_8, 3, JDBC_SQLITE),
            against(Metric.FIND, 1.3, OBJECTBOX),
            against(Metric.FIND, 6, HIBERNATE_H2, HIBERNATE_SQLITE),
            against(Metric.QUERY, 1.5, OBJECTBOX),
            againstItself(Metric.LAMBDA, 1 / 1.3, Metric.QUERY),
            against(Metric.NAVIGATE, 1.5, OBJECTBOX),
            against(Metric.SCAN, 4, OBJECTBOX),
            against(Metric.FILTER, 1, JDBC_SQLITE),
            against(Metric.TOP_10, 1, JDBC_SQLITE),
            against(Metric.GROUP, 1, JDBC_SQLITE),
            against(Metric.UPDATE, 2, OBJECTBOX, JDBC_SQLITE, HIBERNATE_H2, HIBERNATE_SQLITE),
            against(Metric.COLD, 1.0 / 3, HIBERNATE_H2, HIBERNATE_SQLITE),
            new Target(RIZE, Metric.COLD_PREBUILT, 1, List.of(JDBC_SQLITE.label()), Metric.COLD),
            against(Metric.FILE, 1, JDBC_SQLITE),
            against(Metric.STORAGE_BYTES, 0.5, JDBC_SQLITE),
            against(Metric.CALL_BYTES, 0.5, JDBC_SQLITE),
            against(Metric.LATENCY_P99, 1, JDBC_SQLITE),
            against(Metric.TWO_READERS, 1.7),
            against(Metric.BESIDE_WRITER, 0.5),
            against(Metric.IDLE_SAVE, 10),
            against(Metric.NEW_CONTEXT, 1),
            againstItself(Metric.INSERT_LARGE, 2, Metric.INSERT_SMALL),
            againstItself(Metric.FIND_LARGE, Double.NaN, Metric.FIND_SMALL),
            againstItself(Metric.RETAINED, 1, Metric.CACHE_BOUND),
            againstItself(Metric.RECOVERY_LARGE, 2, Metric.RECOVERY_SMALL),
            against(Metric.DOCUMENT_BULK, 3, Engine.NITRITE),
            against(Metric.DOCUMENT_STORE, 3, Engine.NITRITE),
            against(Metric.DOCUMENT_QUERY, 3, Engine.NITRITE),
            against(Metric.SERIES_APPEND, 10, JDBC_SQLITE),
            against(Metric.SERIES_SCAN, 10, JDBC_SQLITE),
            against(Metric.BLOB_WRITE_SMALL, 1, JDBC_SQLITE),
            against(Metric.BLOB_READ_SMALL, 1, JDBC_SQLITE),
            against(Metric.BLOB_WRITE_LARGE, 1, JDBC_SQLITE),
            against(Metric.BLOB_READ_LARGE, 1, JDBC_SQLITE),
            against(Metric.QUEUE_OFFER, 1, JDBC_SQLITE),
            against(Metric.QUEUE_POLL, 1, JDBC_SQLITE),
            against(Metric.QUEUE_BULK, 1, JDBC_SQLITE),
            against(Metric.MAP_PUT, 1, JDBC_SQLITE),
            against(Metric.MAP_GET, 1, JDBC_SQLITE),
            against(Metric.MAP_BULK, 1, JDBC_SQLITE),
            against(Metric.MAP_SCAN, 1, JDBC_SQLITE),
            againstItself(Metric.CHILDREN, 3, Metric.CHILD_ROWS),
            against(Metric.SPRING_FIND, 3, Engine.HIBERNATE_H2),
            against(Metric.SPRING_QUERY, 3, Engine.HIBERNATE_H2),
            against(Metric.SPRING_PAGE, 3, Engine.HIBERNATE_H2),
            against(Metric.SPRING_SAVE, 3, Engine.HIBERNATE_H2),
            against(Metric.SPRING_START, 1, Engine.HIBERNATE_H2),
            against(Metric.IMPORT, 2, Engine.SQLITE_SHELL),
            against(Metric.SERVER_FIND, 1 / 1.5, Engine.HIBERNATE_POSTGRES),
            against(Metric.SERVER_QUERY, 1 / 1.5, Engine.HIBERNATE_POSTGRES),
            against(Metric.SERVER_NAVIGATE, 1 / 1.5, Engine.HIBERNATE_POSTGRES),
            against(Metric.SERVER_COMMIT, 1 / 1.5, Engine.HIBERNATE_POSTGRES),
            encrypted(Metric.FIND, 0.85),
            encrypted(Metric.QUERY, 0.85),
            encrypted(Metric.NAVIGATE, 0.85),
            encrypted(Metric.SCAN, 0.85),
            encrypted(Metric.COMMIT, 0.85),
            encrypted(Metric.COMMIT_8, 0.85),
            encrypted(Metric.FIRST_SCAN, Double.NaN));

    private Targets() {}

    private static Target against(Metric metric, double bound, Engine... rivals) {
        return new Target(
                RIZE, metric, bound, Stream.of(rivals).map(Engine::label).toList(), metric);
    }

    private static Target encrypted(Metric metric, double bound) {
        return new Target(Engine.RIZE_ENCRYPTED.label(), metric, bound, List.of(RIZE), metric);
    }

    private static Target againstItself(Metric metric, double bound, Metric base) {
        return new Target(RIZE, metric, bound, List.of(RIZE), base);
    }
}
