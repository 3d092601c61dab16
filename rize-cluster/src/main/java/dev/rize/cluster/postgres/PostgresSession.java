package dev.rize.cluster.postgres;

import dev.rize.cluster.remote.Change;
import dev.rize.cluster.remote.Changes;
import dev.rize.cluster.remote.Fetched;
import dev.rize.cluster.remote.Keys;
import dev.rize.cluster.remote.Range;
import dev.rize.cluster.remote.Session;
import dev.rize.error.RizeException;
import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session on one connection, which it takes when it first needs it. */
final class PostgresSession implements Session {
    private static final int RANGES_AT_ONCE = 2000;

    private final PostgresServer server;
    private final boolean writes;
    private final Thread thread = Thread.currentThread();
    private @Nullable Link link;
    private boolean exclusive;
    private boolean closed;

    PostgresSession(PostgresServer server, boolean writes) {
        this.server = server;
        this.writes = writes;
    }

    boolean writesOnThisThread() {
        return writes && thread == Thread.currentThread();
    }

    /** While it holds the lock nothing else commits, so each of its statements sees the same state. */
    synchronized void lock() {
        run(
                new Sql().add("SELECT pg_advisory_xact_lock('rize_entries'::regclass::int, 0)"),
                Link::beginWrite,
                row -> {});
        exclusive = true;
    }

    @Override
    public synchronized Fetched fetch(List<byte[]> keys, List<Range> ranges) {
        var fetch = new Fetch(keys, ranges);
        run(fetch.sql, Link::beginSnapshot, fetch::accept);
        return fetch.result();
    }

    @Override
    public long count(byte[] from, byte[] to, long limit) {
        return number(new Sql()
                .add(
                        "SELECT count(*) FROM (SELECT FROM rize_entries WHERE k >= ? AND k < ? LIMIT ?) e",
                        from,
                        to,
                        limit));
    }

    @Override
    public long bytes(byte[] from, byte[] to) {
        return number(new Sql()
                .add(
                        "SELECT sum(octet_length(k) + octet_length(v)) FROM rize_entries WHERE k >= ? AND k < ?",
                        from,
                        to));
    }

    synchronized void read(Sql sql, Sql.Rows rows) {
        run(sql, Link::beginSnapshot, rows);
    }

    private long number(Sql sql) {
        long[] number = new long[1];
        read(sql, row -> number[0] = row.getLong(1));
        return number[0];
    }

    @Override
    public synchronized void commit(Changes changes) {
        Iterator<Change> entries = changes.entries().iterator();
        Iterator<Changes.Count> ranges = changes.ranges().iterator();
        boolean isLast = false;
        try {
            Link writing = link == null ? connect() : link;
            String before = exclusive ? "" : writing.beginWrite();
            for (int space : changes.cleared()) {
                new Sql()
                        .add(
                                "DELETE FROM rize_entries WHERE k >= ? AND k < ?",
                                Keys.start(space),
                                Keys.start(space + 1))
                        .run(writing.connection, before, row -> {});
                before = "";
            }
            for (List<Integer> claims = changes.claims(); !isLast; claims = List.of(), before = "") {
                List<Change> chunk = Changes.nextEntries(entries);
                Sql sql = apply(
                        changes.version(),
                        claims,
                        chunk,
                        entries.hasNext() ? List.of() : Changes.nextRanges(ranges, RANGES_AT_ONCE));
                isLast = !entries.hasNext() && !ranges.hasNext();
                sql.add(isLast ? "; COMMIT" : "").run(writing.connection, before, row -> {});
            }
            writing.state = Link.State.IDLE;
        } catch (SQLException e) {
            RizeException failure = fail(e);
            throw isLast && Failures.isLoss(e)
                    ? new UnknownOutcomeException(String.valueOf(failure.getMessage()), e)
                    : failure;
        } finally {
            close();
        }
    }

    @Override
    public synchronized void close() {
        Link ending = link;
        link = null;
        closed = true;
        if (ending != null) {
            server.release(this, ending);
        }
    }

    private static Sql apply(
            byte @Nullable [] version, List<Integer> claims, List<Change> entries, List<Changes.Count> ranges) {
        return new Sql()
                .add(
                        "SELECT rize_apply_1(?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        version,
                        claims.stream().mapToInt(Integer::intValue).toArray(),
                        entries.stream().map(Change::key).toArray(byte[][]::new),
                        entries.stream().mapToInt(PostgresSession::codeOf).toArray(),
                        entries.stream().map(Change::fingerprint).toArray(byte[][]::new),
                        entries.stream().map(Change::value).toArray(byte[][]::new),
                        ranges.stream().map(Changes.Count::from).toArray(byte[][]::new),
                        ranges.stream().map(Changes.Count::to).toArray(byte[][]::new),
                        ranges.stream().mapToLong(Changes.Count::after).toArray());
    }

    /** The steps of {@code schema.sql}. */
    private static int codeOf(Change change) {
        boolean keeps = change.action() == Change.Action.KEEP;
        boolean puts = change.action() == Change.Action.PUT;
        return switch (change.expect()) {
            case ANYTHING -> puts ? 1 : 2;
            case ABSENT -> puts ? 0 : 3;
            case PRESENT -> keeps ? 4 : puts ? 5 : 6;
            case VALUE -> keeps ? 7 : puts ? 8 : 9;
        };
    }

    /** The first statement has seen nothing yet, so it is sent again if its connection turns out to have died while idle. */
    private void run(Sql sql, Function<Link, String> begin, Sql.Rows rows) {
        try {
            if (link != null) {
                sql.run(link.connection, "", rows);
                return;
            }
            Link first = connect();
            try {
                sql.run(first.connection, begin.apply(first), rows);
            } catch (SQLException e) {
                if (!Failures.isLoss(e)) {
                    throw e;
                }
                server.discard(this, first);
                link = null;
                Link second = connect();
                sql.run(second.connection, begin.apply(second), rows);
            }
        } catch (SQLException e) {
            throw fail(e);
        }
    }

    private Link connect() throws SQLException {
        if (closed) {
            throw new StorageException("This transaction or stream on " + server.name()
                    + " has ended with an earlier error. Roll it back or close it, and start another.");
        }
        link = server.connect(this, writes);
        return link;
    }

    private RizeException fail(SQLException e) {
        if (link != null && Failures.isLoss(e)) {
            server.discard(this, link);
            link = null;
        } else if (link != null) {
            link.state = Link.State.OTHER;
        }
        close();
        return Failures.isLockTimeout(e) ? server.locked() : Failures.of(e, server.name());
    }
}
