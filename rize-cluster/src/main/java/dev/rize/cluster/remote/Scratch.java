package dev.rize.cluster.remote;

import dev.rize.spi.Draft;
import dev.rize.spi.Transaction;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A local draft that is never committed. It is the file engine's, so it has snapshots and savepoints, and outgrows the heap. */
final class Scratch implements AutoCloseable {
    private static final long HEAP_BYTES =
            Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 64);
    private static final EngineOptions OPTIONS =
            EngineOptions.defaults().withCacheBytes(HEAP_BYTES).withDirtyBytes(HEAP_BYTES);

    private final Pool pool;
    private final Place place;
    private final Transaction draft;

    private record Place(Engine engine, SpillMedium medium) {}

    /** Keeps a few engines from one transaction to the next. Thread-safe. */
    static final class Pool {
        private static final int KEPT = 32;

        private final BlockingQueue<Place> idle = new LinkedBlockingQueue<>(KEPT);

        Scratch take() {
            Place place = idle.poll();
            if (place == null) {
                var medium = new SpillMedium();
                place = new Place(Engine.open(medium, "the temporary file of a large transaction", OPTIONS), medium);
            }
            return new Scratch(this, place);
        }
    }

    private Scratch(Pool pool, Place place) {
        this.pool = pool;
        this.place = place;
        this.draft = place.engine.beginExclusive();
    }

    Draft draft() {
        return draft;
    }

    void clear(int space) {
        draft.clear(space);
    }

    @Override
    public void close() {
        draft.close();
        if (place.medium.hasSpilled() || !pool.idle.offer(place)) {
            place.engine.close();
        }
    }
}
