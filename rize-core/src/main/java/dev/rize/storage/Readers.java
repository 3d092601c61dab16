package dev.rize.storage;

import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLongArray;

/** The ticks at which snapshots are open. Each takes a cache line of its own, so readers do not slow each other. */
final class Readers {
    private static final int PLACES = 64;
    private static final int STRIDE = 16;
    private static final int PROBES = 8;
    private static final int OVERFLOW = -1;

    /** A tick plus one, or 0 for a free place. */
    private final AtomicLongArray places = new AtomicLongArray((PLACES + 1) * STRIDE);

    private final Map<Long, Integer> overflow = new TreeMap<>();

    /** Returns the place to give to {@link #leave}. */
    int enter(long tick) {
        long first = Thread.currentThread().getId() * 5;
        for (int probe = 0; probe < PROBES; probe++) {
            int place = (1 + (int) ((first + probe) & (PLACES - 1))) * STRIDE;
            if (places.getPlain(place) == 0 && places.compareAndSet(place, 0, tick + 1)) {
                return place;
            }
        }
        synchronized (overflow) {
            overflow.merge(tick, 1, Integer::sum);
        }
        return OVERFLOW;
    }

    void leave(int place, long tick) {
        if (place != OVERFLOW) {
            places.setRelease(place, 0);
            return;
        }
        synchronized (overflow) {
            overflow.computeIfPresent(tick, (unused, count) -> count == 1 ? null : count - 1);
        }
    }

    NavigableSet<Long> ticks() {
        NavigableSet<Long> ticks;
        synchronized (overflow) {
            ticks = new TreeSet<>(overflow.keySet());
        }
        for (int place = STRIDE; place < places.length(); place += STRIDE) {
            long held = places.get(place);
            if (held != 0) {
                ticks.add(held - 1);
            }
        }
        return ticks;
    }
}
