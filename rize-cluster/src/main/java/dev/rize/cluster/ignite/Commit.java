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
    private final Locks.Attempt attempt;
    private final Transaction transaction;

    Commit(IgniteServer server, Locks.Attempt attempt) {
        this.server = server;
        this.entries = server.entries();
        this.attempt = attempt;
        this.transaction = attempt.transaction();
    }

    /** Every commit holds the gate shared, and an exclusive session holds it alone. */
    void passGate(Changes changes) {
        attempt.await(entries.get(transaction, List.of(Keys.GATE)));
        byte[] stored =
                attempt.await(entries.get(transaction, List.of(Keys.VERSION))).get(0);
        check(
                server,
                changes.version() == null || Arrays.equals(changes.version(), stored == null ? new byte[0] : stored));
    }

    /**
     * Writes before it checks. Two who had both read a key under a shared lock would each stand in the way of the other's write.
     * Once it holds all its locks, a new snapshot shows what it is about to replace.
     */
    void apply(Changes changes) {
        entries.byPartition(changes.claims().stream()
                        .map(Keys::claim)
                        .map(Entries::lockOf)
                        .toList())
                .forEach(this::write);
        changes.cleared().forEach(this::clear);
        for (Iterator<Change> rest = changes.entries().iterator(); rest.hasNext(); ) {
            List<Change> chunk = Changes.nextEntries(rest);
            entries.byPartition(chunk).forEach(this::write);
            checkLatest(server, chunk);
        }
        count(changes.ranges().iterator());
    }

    /** Throws unless the latest commit meets what some changes expect. */
    static void checkLatest(IgniteServer server, List<Change> changes) {
        try (IgniteSession latest = server.reader()) {
            List<Change> read = changes.stream()
                    .filter(change -> change.expect() != Change.Expect.ANYTHING)
                    .toList();
            for (int first = 0; first < read.size(); first += IgniteSession.KEYS_AT_ONCE) {
                List<Change> some = read.subList(first, Math.min(read.size(), first + IgniteSession.KEYS_AT_ONCE));
                List<byte @Nullable []> values = server.entries()
                        .get(latest.snapshot(), some.stream().map(Change::key).toList())
                        .join();
                for (int i = 0; i < some.size(); i++) {
                    check(server, some.get(i).isMetBy(values.get(i)));
                }
            }
        }
    }

    private void write(List<Change> changes) {
        attempt.await(entries.get(transaction, keysTo(Change.Action.KEEP, changes)));
        attempt.await(entries.put(
                transaction,
                changes.stream()
                        .filter(change -> change.action() == Change.Action.PUT)
                        .toList()));
        attempt.await(entries.delete(transaction, keysTo(Change.Action.DELETE, changes)));
    }

    private static List<byte[]> keysTo(Change.Action action, List<Change> changes) {
        return changes.stream()
                .filter(change -> change.action() == action)
                .map(Change::key)
                .toList();
    }

    private void clear(int space) {
        try (IgniteSession before = server.reader()) {
            byte[] from = Keys.start(space);
            for (boolean more = true; more; ) {
                var range = new Range(from, Keys.start(space + 1), false, CLEARED_AT_ONCE, Spaces.NO_ROWS);
                List<byte[]> keys = before.fetch(List.of(), List.of(range)).pages().get(0).stream()
                        .map(Entry::key)
                        .toList();
                attempt.await(entries.delete(transaction, keys));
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
                    check(server, counts.get(i).join() == some.get(i).before());
                }
            }
        }
    }

    private static void check(IgniteServer server, boolean unchanged) {
        if (!unchanged) {
            throw new ConflictException("Someone else changed " + server.name() + " first. Repeat the work.");
        }
    }
}
