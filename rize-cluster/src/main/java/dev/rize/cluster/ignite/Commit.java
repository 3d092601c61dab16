package dev.rize.cluster.ignite;

import dev.rize.cluster.remote.Change;
import dev.rize.cluster.remote.Changes;
import dev.rize.cluster.remote.Entry;
import dev.rize.cluster.remote.Keys;
import dev.rize.cluster.remote.Range;
import dev.rize.error.ConflictException;
import dev.rize.spi.Spaces;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.ignite.tx.Transaction;
import org.jspecify.annotations.Nullable;

/** Locks, checks and writes one set of changes in a read-write transaction, which it leaves open. */
final class Commit {
    private static final int CLEARED_AT_ONCE = 2000;

    private final IgniteServer server;
    private final Entries entries;
    private final Transaction transaction;

    Commit(IgniteServer server, Transaction transaction) {
        this.server = server;
        this.entries = server.entries();
        this.transaction = transaction;
    }

    /** Every commit holds the gate shared, and an exclusive session holds it alone. */
    void passGate(Changes changes) {
        byte[] stored = server.awaitLock(entries.get(transaction, List.of(Keys.GATE, Keys.VERSION)))
                .get(1);
        check(changes.version() == null || Arrays.equals(changes.version(), stored == null ? new byte[0] : stored));
    }

    void apply(Changes changes) {
        server.awaitLock(entries.lock(
                transaction, changes.claims().stream().map(Keys::claim).toList()));
        changes.cleared().forEach(this::clear);
        for (Iterator<Change> rest = changes.entries().iterator(); rest.hasNext(); ) {
            write(Changes.nextEntries(rest));
        }
        count(changes.ranges().iterator());
    }

    private void write(List<Change> chunk) {
        List<Change> read = chunk.stream()
                .filter(change -> change.expect() != Change.Expect.ANYTHING)
                .toList();
        List<byte @Nullable []> values = server.awaitLock(
                entries.get(transaction, read.stream().map(Change::key).toList()));
        for (int i = 0; i < read.size(); i++) {
            check(read.get(i).isMetBy(values.get(i)));
        }
        server.awaitLock(entries.put(
                transaction,
                chunk.stream()
                        .filter(change -> change.action() == Change.Action.PUT)
                        .toList()));
        server.awaitLock(entries.delete(
                transaction,
                chunk.stream()
                        .filter(change -> change.action() == Change.Action.DELETE)
                        .map(Change::key)
                        .toList()));
    }

    private void clear(int space) {
        try (IgniteSession before = server.reader()) {
            byte[] from = Keys.start(space);
            for (boolean more = true; more; ) {
                var range = new Range(from, Keys.start(space + 1), false, CLEARED_AT_ONCE, Spaces.NO_ROWS);
                List<byte[]> keys = before.fetch(List.of(), List.of(range)).pages().get(0).stream()
                        .map(Entry::key)
                        .toList();
                server.awaitLock(entries.delete(transaction, keys));
                more = keys.size() == CLEARED_AT_ONCE;
                from = more ? Keys.next(keys.get(keys.size() - 1)) : from;
            }
        }
    }

    /** A scan in this transaction would lock the keys of other writers, so a snapshot that is newer than its locks counts. */
    private void count(Iterator<Changes.Count> ranges) {
        try (IgniteSession latest = server.reader()) {
            while (ranges.hasNext()) {
                List<Changes.Count> some = Changes.nextRanges(ranges, IgniteSession.QUERIES_AT_ONCE);
                List<CompletableFuture<Long>> counts = some.stream()
                        .map(range -> entries.count(latest.snapshot(), range.from(), range.to(), range.before() + 1))
                        .toList();
                for (int i = 0; i < some.size(); i++) {
                    check(counts.get(i).join() == some.get(i).before());
                }
            }
        }
    }

    private void check(boolean unchanged) {
        if (!unchanged) {
            throw new ConflictException("Someone else changed " + server.name() + " first. Repeat the work.");
        }
    }
}
