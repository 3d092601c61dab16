package dev.rize.benchmark.workload;

/** What can be selected for a run. Workers keep this order, so reads see the database as it was loaded. */
public enum Workload {
    /** The load, and the size of the files after it. */
    BULK,
    FIND,
    QUERY,
    /** The indexed query as a lambda, on Rize alone. */
    LAMBDA,
    NAVIGATE,
    SCAN,
    /** A filter that no index serves. This and the next two run on Rize and on JDBC with SQLite. */
    FILTER,
    TOP_10,
    GROUP,
    /** The first scan after opening, which takes every page from the file. It runs on plain and encrypted Rize. */
    FIRST_SCAN,
    /** The fixed costs of a context, on Rize alone. */
    CONTEXT,
    /** Finds on two threads, and beside a writer. */
    CONCURRENT,
    UPDATE,
    COMMIT,
    COMMIT_8,
    /** Latency and bytes written over many commits. It runs on Rize and on JDBC with SQLite. */
    STEADY,
    /** A stored queue and a stored map. It runs on Rize and on JDBC with SQLite. */
    COLLECTIONS,
    /** Creating child collections, beside inserting as many rows, on Rize alone. */
    CHILDREN,
    COLD,
    /** Tenfold data in a small heap. This and the next run on Rize alone. */
    GROWTH,
    RECOVERY,
    /** Append and scan of a time series in a small heap. This and the next run on Rize and on JDBC with SQLite. */
    SERIES,
    BLOBS,
    /** Storing and querying documents, on Rize and on Nitrite. */
    DOCUMENTS,
    /** Repositories in a Boot application, and its start, on Rize and on Spring Data JPA with H2. */
    SPRING,
    /** A CSV file through the command line, and through {@code .import} in the sqlite3 shell. */
    IMPORT,
    /** Finds, queries, navigations and commits on one PostgreSQL server, through Rize and through Hibernate. */
    POSTGRES,
    FLOORS
}
