package dev.rize.cluster.ignite;

import dev.rize.cluster.remote.Change;
import dev.rize.cluster.remote.Changes;
import dev.rize.cluster.remote.Entry;
import dev.rize.cluster.remote.Fetched;
import dev.rize.cluster.remote.Range;
import dev.rize.cluster.remote.Session;
import dev.rize.error.UnknownOutcomeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.ignite.tx.Transaction;
import org.jspecify.annotations.Nullable;

/** A read-only transaction that begins with the first read, and for an exclusive session the transaction that holds the gate. */
final class IgniteSession implements Session {
    static final int QUERIES_AT_ONCE = 32;
    static final int KEYS_AT_ONCE = 64;

    /** How long a request may take that no other writer can hold up. */
    private static final Duration ALONE = Duration.ofMinutes(10);

    private final IgniteServer server;
    private final Entries entries;
    private @Nullable Transaction gate;
    private @Nullable Transaction snapshot;
    private boolean closed;

    IgniteSession(IgniteServer server, @Nullable Transaction gate) {
        this.server = server;
        this.entries = server.entries();
        this.gate = gate;
    }

    @Override
    public Fetched fetch(List<byte[]> keys, List<Range> ranges) {
        return server.call(() -> {
            List<List<Entry>> pages = new ArrayList<>();
            List<byte[]> wanted = new ArrayList<>(keys);
            for (int first = 0; first < ranges.size(); first += QUERIES_AT_ONCE) {
                ranges.subList(first, Math.min(ranges.size(), first + QUERIES_AT_ONCE)).stream()
                        .map(range -> entries.page(snapshot(), range))
                        .toList()
                        .forEach(page -> pages.add(page.join()));
            }
            for (int i = 0; i < ranges.size(); i++) {
                for (Entry entry : ranges.get(i).hasRows() ? pages.get(i) : List.<Entry>of()) {
                    wanted.add(ranges.get(i).rowKey(entry.key(), Objects.requireNonNull(entry.value())));
                }
            }
            return new Fetched(find(wanted), pages);
        });
    }

    /** A look-up by key cannot leave large values out, so it asks for a few at a time and drops them. */
    private List<Entry> find(List<byte[]> keys) {
        List<Entry> found = new ArrayList<>();
        for (int first = 0; first < keys.size(); first += KEYS_AT_ONCE) {
            List<byte[]> some = keys.subList(first, Math.min(keys.size(), first + KEYS_AT_ONCE));
            List<byte @Nullable []> values = entries.get(snapshot(), some).join();
            for (int i = 0; i < some.size(); i++) {
                byte[] value = values.get(i);
                if (value != null) {
                    found.add(new Entry(
                            some.get(i), keys.size() > FEW_KEYS && value.length > INLINE_BYTES ? null : value));
                }
            }
        }
        return found;
    }

    @Override
    public long count(byte[] from, byte[] to, long limit) {
        return server.call(() -> entries.count(snapshot(), from, to, limit).join());
    }

    @Override
    public long bytes(byte[] from, byte[] to) {
        return server.call(() -> entries.bytes(snapshot(), from, to).join());
    }

    @Override
    public void commit(Changes changes) {
        Transaction held = gate;
        try {
            if (held != null) {
                finish(server.call(() -> {
                    new Commit(server, new Locks.Attempt(held, ALONE)).apply(changes);
                    return held;
                }));
            } else {
                List<Change> first = Changes.nextEntries(changes.entries().iterator());
                server.turns().take(first, () -> finish(server.call(() -> lockAndApply(changes, first))));
            }
        } finally {
            close();
        }
    }

    /** One that has lost already leaves the locks to the others. */
    private Transaction lockAndApply(Changes changes, List<Change> first) {
        return server.locks()
                .run(
                        attempt -> {
                            Commit.checkLatest(server, first);
                            new Commit(server, attempt).passGate(changes);
                        },
                        attempt -> new Commit(server, attempt).apply(changes));
    }

    private void finish(Transaction written) {
        try {
            written.commitAsync().join();
        } catch (RuntimeException e) {
            Entries.abandon(written);
            throw new UnknownOutcomeException("A commit to " + server.name() + " got no answer.", e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (snapshot != null) {
            Entries.abandon(snapshot);
        }
        if (gate != null) {
            Entries.abandon(gate).run();
        }
        snapshot = null;
        gate = null;
    }

    synchronized Transaction snapshot() {
        if (closed) {
            throw new IllegalStateException("This snapshot is closed. Finish reading before closing it.");
        }
        if (snapshot == null) {
            snapshot = entries.beginSnapshot();
        }
        return snapshot;
    }
}
