package dev.rize.cluster.ignite;

import dev.rize.cluster.remote.Changes;
import dev.rize.cluster.remote.Entry;
import dev.rize.cluster.remote.Fetched;
import dev.rize.cluster.remote.Range;
import dev.rize.cluster.remote.Session;
import dev.rize.error.UnknownOutcomeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.ignite.tx.Transaction;
import org.jspecify.annotations.Nullable;

/** A read-only transaction that begins with the first read, and for an exclusive session the transaction that holds the gate. */
final class IgniteSession implements Session {
    static final int QUERIES_AT_ONCE = 32;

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
            List<byte @Nullable []> values = entries.get(snapshot(), wanted).join();
            List<Entry> found = new ArrayList<>();
            for (int i = 0; i < wanted.size(); i++) {
                if (values.get(i) != null) {
                    found.add(new Entry(wanted.get(i), values.get(i)));
                }
            }
            return new Fetched(found, pages);
        });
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
        try {
            Transaction held = gate;
            Transaction written = held == null
                    ? server.locking(
                            transaction -> new Commit(server, transaction).passGate(changes),
                            transaction -> new Commit(server, transaction).apply(changes))
                    : server.call(() -> {
                        new Commit(server, held).apply(changes);
                        return held;
                    });
            try {
                written.commitAsync().join();
            } catch (RuntimeException e) {
                IgniteServer.abandon(written);
                throw new UnknownOutcomeException("A commit to " + server.name() + " got no answer.", e);
            }
        } finally {
            close();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (snapshot != null) {
            IgniteServer.abandon(snapshot);
        }
        if (gate != null) {
            IgniteServer.abandon(gate).join();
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
