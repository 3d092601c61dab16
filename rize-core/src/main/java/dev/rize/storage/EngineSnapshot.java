package dev.rize.storage;

import dev.rize.error.RizeException;
import dev.rize.spi.Snapshot;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** A committed state, whose pages are not reused while it is open. */
final class EngineSnapshot extends Trees implements Snapshot {
    private static final AtomicIntegerFieldUpdater<EngineSnapshot> CLOSED =
            AtomicIntegerFieldUpdater.newUpdater(EngineSnapshot.class, "closed");

    private final Engine engine;
    private final long tick;
    private final int place;
    private volatile int closed;

    EngineSnapshot(Engine engine, State state) {
        super(engine.cache, state.roots());
        this.engine = engine;
        this.tick = state.tick();
        this.place = engine.readers.enter(tick);
    }

    @Override
    public long version() {
        return tick;
    }

    @Override
    public void checkReadable() {
        engine.file.checkOpen();
        if (closed != 0) {
            throw new RizeException("This stream or snapshot is closed. Run the query again.");
        }
    }

    @Override
    public void close() {
        if (CLOSED.compareAndSet(this, 0, 1)) {
            engine.readers.leave(place, tick);
        }
    }
}
