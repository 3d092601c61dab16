package dev.rize.benchmark.report;

/** Something that is measured, in the order of the report. */
public enum Metric {
    BULK("Bulk insert", "rows/s", true),
    COMMIT("One-row commits, 1 thread", "commits/s", true),
    COMMIT_8("One-row commits, 8 threads", "commits/s", true),
    FIND("Find by key", "finds/s", true),
    QUERY("Indexed query", "queries/s", true),
    LAMBDA("Indexed query as a lambda", "queries/s", true),
    NAVIGATE("Order to its items", "navigations/s", true),
    SCAN("Untracked scan", "rows/s", true),
    FILTER("Filter without an index", "rows/s", true),
    TOP_10("Top ten without an index", "rows/s", true),
    GROUP("Grouped sum", "rows/s", true),
    FIRST_SCAN("First scan after opening", "rows/s", true),
    UPDATE("Update random rows in one commit", "rows/s", true),
    COLD("Cold start", "ms", false),
    COLD_PREBUILT("Cold start, build-time proxies", "ms", false),
    FILE("Files after the load", "MB", false),
    STORAGE_BYTES("Written per commit, write_bytes", "bytes", false),
    CALL_BYTES("Written per commit, wchar", "bytes", false),
    LATENCY_P50("Commit latency, p50", "us", false),
    LATENCY_P99("Commit latency, p99", "us", false),
    LATENCY_MAX("Commit latency, maximum", "us", false),
    TWO_READERS("Finds on two threads", "times one thread", true),
    BESIDE_WRITER("Finds beside a writer", "times alone", true),
    IDLE_SAVE("Save with every order tracked and untouched", "ms", false),
    NEW_CONTEXT("Create and close a context", "us", false),
    QUEUE_OFFER("Queue: offer", "commits/s", true),
    QUEUE_POLL("Queue: poll", "commits/s", true),
    QUEUE_BULK("Queue: add many in one commit", "elements/s", true),
    MAP_PUT("Map: put", "commits/s", true),
    MAP_GET("Map: get", "gets/s", true),
    MAP_BULK("Map: put many in one commit", "entries/s", true),
    MAP_SCAN("Map: iterate", "entries/s", true),
    CHILDREN("Create child collections", "ns each", false),
    CHILD_ROWS("Insert as many entity rows", "ns each", false),
    INSERT_SMALL("Batched load in a small heap", "ns/row", false),
    INSERT_LARGE("Batched load in a small heap, tenfold data", "ns/row", false),
    FIND_SMALL("Find in a small heap", "finds/s", true),
    FIND_LARGE("Find in a small heap, tenfold data", "finds/s", true),
    RETAINED("Heap retained, tenfold data", "MB", false),
    CACHE_BOUND("Bound of the cache in a small heap", "MB", false),
    DOCUMENT_BULK("Documents: store 1,000 a commit", "documents/s", true),
    DOCUMENT_STORE("Documents: store one a commit", "commits/s", true),
    DOCUMENT_QUERY("Documents: indexed query", "queries/s", true),
    SERIES_APPEND("Series append, 30 doubles", "rows/s", true),
    SERIES_SCAN("Series scan, 30 doubles", "rows/s", true),
    SERIES_FILE("Series, files after the append", "MB", false),
    BLOB_WRITE_SMALL("Blob write, 16 KiB a commit", "MB/s", true),
    BLOB_READ_SMALL("Blob read, 16 KiB", "MB/s", true),
    BLOB_WRITE_LARGE("Blob write, 4 MiB a commit", "MB/s", true),
    BLOB_READ_LARGE("Blob read, 4 MiB", "MB/s", true),
    SPRING_FIND("Spring: findById", "calls/s", true),
    SPRING_QUERY("Spring: derived query", "calls/s", true),
    SPRING_PAGE("Spring: a sorted page with its total", "calls/s", true),
    SPRING_SAVE("Spring: save", "commits/s", true),
    SPRING_START("Spring: start to the first answer", "ms", false),
    IMPORT("Import a CSV file, whole process", "ms", false),
    SERVER_FIND("PostgreSQL: find by key", "finds/s", true),
    SERVER_QUERY("PostgreSQL: indexed query", "queries/s", true),
    SERVER_NAVIGATE("PostgreSQL: order to its items", "navigations/s", true),
    SERVER_COMMIT("PostgreSQL: one-row commits", "commits/s", true),
    TRIPS_FIND("PostgreSQL: a find", "round trips", false),
    TRIPS_QUERY("PostgreSQL: an indexed query", "round trips", false),
    TRIPS_NAVIGATE("PostgreSQL: an order and its items", "round trips", false),
    TRIPS_COMMIT("PostgreSQL: a commit", "round trips", false),
    RECOVERY_SMALL("Open after a crash", "ms", false),
    RECOVERY_LARGE("Open after a crash, tenfold data", "ms", false);

    final String label;
    final String unit;
    final boolean higherIsBetter;

    Metric(String label, String unit, boolean higherIsBetter) {
        this.label = label;
        this.unit = unit;
        this.higherIsBetter = higherIsBetter;
    }

    String title() {
        return label + " (" + unit + ")";
    }
}
