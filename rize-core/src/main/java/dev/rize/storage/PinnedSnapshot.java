package dev.rize.storage;

import dev.rize.spi.Snapshot;
import dev.rize.storage.space.Pin;
import dev.rize.storage.tree.NodeCache;
import dev.rize.storage.tree.Roots;
import dev.rize.storage.tree.TreeView;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** Reads fixed roots, and holds the pin that keeps their pages from being reused. */
final class PinnedSnapshot extends TreeView implements Snapshot {
    private static final AtomicIntegerFieldUpdater<PinnedSnapshot> RELEASED =
            AtomicIntegerFieldUpdater.newUpdater(PinnedSnapshot.class, "released");

    private final Roots roots;
    private final long version;
    private final Lifetime owner;
    private final Pin pin;
    private final int ticket;
    private volatile int released;

    PinnedSnapshot(NodeCache cache, Roots roots, long version, Pin pin, Lifetime owner) {
        super(cache);
        this.roots = roots;
        this.version = version;
        this.owner = owner;
        this.pin = pin;
        this.ticket = pin.acquire();
    }

    @Override
    public long version() {
        return version;
    }

    @Override
    protected Roots roots() {
        return roots;
    }

    @Override
    protected void checkOpen() {
        owner.check();
        if (released != 0) {
            throw new IllegalStateException("This snapshot is closed. Finish reading before closing it.");
        }
    }

    @Override
    public void close() {
        if (RELEASED.compareAndSet(this, 0, 1)) {
            pin.release(ticket);
            reportHits();
        }
    }
}
