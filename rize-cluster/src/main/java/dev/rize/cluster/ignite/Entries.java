package dev.rize.cluster.ignite;

import dev.rize.cluster.remote.Change;
import dev.rize.cluster.remote.Entry;
import dev.rize.cluster.remote.Keys;
import dev.rize.cluster.remote.Range;
import dev.rize.cluster.remote.Session;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.ignite.client.IgniteClient;
import org.apache.ignite.sql.SqlRow;
import org.apache.ignite.sql.Statement;
import org.apache.ignite.table.RecordView;
import org.apache.ignite.table.Tuple;
import org.apache.ignite.table.partition.Partition;
import org.apache.ignite.table.partition.PartitionManager;
import org.apache.ignite.tx.Transaction;
import org.apache.ignite.tx.TransactionOptions;
import org.jspecify.annotations.Nullable;

/** The table of one database, and the requests that can be made of it. Thread-safe. */
final class Entries {
    /** Ignite ends a transaction after 30 seconds unless told otherwise. It ends those of a client that has gone at once. */
    private static final long LONG_MILLIS = TimeUnit.DAYS.toMillis(1);

    private static final int MAX_VALUE_BYTES = 300_000_000;

    private static final long ROLLBACK_SECONDS = 10;
    private static final Executor ROLLBACKS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                var thread = new Thread(work, "rize-ignite-rollback");
                thread.setDaemon(true);
                return thread;
            });

    private final IgniteClient client;
    private final String table;
    private final RecordView<Tuple> records;
    private final PartitionManager partitions;

    /** The name is a plain identifier. */
    Entries(IgniteClient client, String table) {
        this.client = client;
        this.table = table;
        this.records = client.tables().table(table).recordView();
        this.partitions = client.tables().table(table).partitionManager();
    }

    /** The zone is made only if the administrator has made none. */
    static void install(IgniteClient client, String table) {
        client.sql()
                .executeScript("CREATE ZONE IF NOT EXISTS rize (REPLICAS 3) STORAGE PROFILES ['default'];"
                        + " CREATE TABLE IF NOT EXISTS " + table + " (k VARBINARY(65536), v VARBINARY("
                        + MAX_VALUE_BYTES + ") NOT NULL,"
                        + " PRIMARY KEY USING SORTED (k)) ZONE rize;"
                        + " CREATE INDEX IF NOT EXISTS " + table + "_down ON " + table + " (k DESC);");
    }

    /**
     * A read-only transaction reads a little in the past, though never before the last answer that its client had. So a request
     * comes first, to have it see what other clients have committed.
     */
    Transaction beginSnapshot() {
        records.containsAsync(null, key(Keys.VERSION)).join();
        return client.transactions()
                .begin(new TransactionOptions().readOnly(true).timeoutMillis(LONG_MILLIS));
    }

    /**
     * A transaction that begins with a statement has all its requests pass through its coordinator. One that begins with a key sends
     * them straight to the replicas, which in Ignite 3.1 can hang its rollback and fail those who read beside it.
     */
    Transaction beginWrite() {
        Transaction transaction = client.transactions().begin(new TransactionOptions().timeoutMillis(LONG_MILLIS));
        try {
            number(transaction, "SELECT 1").join();
            return transaction;
        } catch (RuntimeException e) {
            abandon(transaction);
            throw e;
        }
    }

    /**
     * Rolls back, unless it has ended, and returns what waits a while for that. If it fails the node has gone, and the cluster ends
     * the transaction. Another thread asks, since the client of Ignite 3.1 may never return for one that has lost its node.
     */
    static Runnable abandon(Transaction transaction) {
        CompletableFuture<?> ended = CompletableFuture.runAsync(transaction::rollback, ROLLBACKS);
        return () -> ended.orTimeout(ROLLBACK_SECONDS, TimeUnit.SECONDS)
                .exceptionally(gone -> null)
                .join();
    }

    /** The value of each key, or null. A read-write transaction locks them, shared. */
    CompletableFuture<List<byte @Nullable []>> get(Transaction transaction, List<byte[]> keys) {
        if (keys.isEmpty()) {
            return CompletableFuture.completedFuture(List.of());
        }
        return records.getAllAsync(transaction, keys.stream().map(Entries::key).toList())
                .thenApply(rows -> {
                    List<byte @Nullable []> values = new ArrayList<>(rows.size());
                    rows.forEach(row -> values.add(row == null ? null : row.<byte[]>value("v")));
                    return values;
                });
    }

    /**
     * Requests that may lose a lock go to one partition at a time. Ignite rolls back as soon as one part of a request fails, but
     * keeps the transaction's locks for as long as another part waits.
     */
    Collection<List<Change>> byPartition(List<Change> changes) {
        Map<Partition, List<Change>> parts = new LinkedHashMap<>();
        for (Change change : changes) {
            parts.computeIfAbsent(partitions.partitionAsync(key(change.key())).join(), unused -> new ArrayList<>())
                    .add(change);
        }
        return parts.values();
    }

    CompletableFuture<?> put(Transaction transaction, List<Change> changes) {
        return changes.isEmpty()
                ? CompletableFuture.completedFuture(changes)
                : records.upsertAllAsync(
                        transaction,
                        changes.stream()
                                .map(change -> key(change.key()).set("v", change.value()))
                                .toList());
    }

    /** Takes the exclusive lock of a row that holds nothing. */
    static Change lockOf(byte[] key) {
        return Change.put(key, new byte[0]);
    }

    CompletableFuture<?> delete(Transaction transaction, List<byte[]> keys) {
        return keys.isEmpty()
                ? CompletableFuture.completedFuture(keys)
                : records.deleteAllAsync(
                        transaction, keys.stream().map(Entries::key).toList());
    }

    CompletableFuture<List<Entry>> page(Transaction snapshot, Range range) {
        String sql = "SELECT /*+ FORCE_INDEX(" + table + (range.descending() ? "_down" : "_pk")
                + ") */ k, CASE WHEN OCTET_LENGTH(v) <= " + Session.INLINE_BYTES + " THEN v END FROM " + table
                + " WHERE k >= ? AND k < ? ORDER BY k" + (range.descending() ? " DESC" : "") + " LIMIT ?";
        return query(
                snapshot,
                sql,
                range.limit(),
                row -> new Entry(row.value(0), row.value(1)),
                range.from(),
                range.to(),
                range.limit());
    }

    CompletableFuture<Long> count(Transaction snapshot, byte[] from, byte[] to, long limit) {
        String keys = "SELECT /*+ FORCE_INDEX(" + table + "_pk) */ k FROM " + table + " WHERE k >= ? AND k < ?";
        return limit == Long.MAX_VALUE
                ? number(snapshot, "SELECT COUNT(*) FROM (" + keys + ")", from, to)
                : number(snapshot, "SELECT COUNT(*) FROM (" + keys + " ORDER BY k LIMIT ?)", from, to, limit);
    }

    CompletableFuture<Long> bytes(Transaction snapshot, byte[] from, byte[] to) {
        return number(
                snapshot,
                "SELECT COALESCE(SUM(OCTET_LENGTH(k) + OCTET_LENGTH(v)), 0) FROM " + table + " WHERE k >= ? AND k < ?",
                from,
                to);
    }

    private CompletableFuture<Long> number(Transaction snapshot, String sql, Object... arguments) {
        return query(snapshot, sql, 1, row -> row.<Number>value(0).longValue(), arguments)
                .thenApply(rows -> rows.get(0));
    }

    /** The page is larger than the result, so that the result comes in one answer and leaves no cursor open. */
    private <T> CompletableFuture<List<T>> query(
            Transaction snapshot, String sql, int most, Function<SqlRow, T> read, Object... arguments) {
        Statement statement =
                client.sql().statementBuilder().query(sql).pageSize(most + 1).build();
        return client.sql().executeAsync(snapshot, statement, arguments).thenApply(result -> {
            List<T> rows = new ArrayList<>();
            result.currentPage().forEach(row -> rows.add(read.apply(row)));
            if (result.hasMorePages()) {
                throw new IllegalStateException("Ignite has split a result that fits one page");
            }
            return rows;
        });
    }

    private static Tuple key(byte[] key) {
        return Tuple.create().set("k", key);
    }
}
