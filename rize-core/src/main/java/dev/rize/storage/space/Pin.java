package dev.rize.storage.space;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Counts the holders of one version, in stripes a cache line apart so that threads do not write to the same line. */
public final class Pin {
    private static final int LINE = 16;
    private static final int STRIPES =
            Integer.highestOneBit(Math.max(8, Math.min(32, Runtime.getRuntime().availableProcessors())));

    final long version;

    /** The pages that wait for this pin. Guarded by the write lock. */
    final List<Retired> held = new ArrayList<>();

    private final int stripes;
    private final AtomicIntegerArray counts;

    private Pin(long version, int stripes) {
        this.version = version;
        this.stripes = stripes;
        // The first line is left empty: it holds the array's length, which every thread reads.
        this.counts = new AtomicIntegerArray(stripes * LINE + 1);
    }

    /** A pin for a commit, which many threads take at once. */
    public static Pin shared(long version) {
        return new Pin(version, STRIPES);
    }

    /** A pin for a state inside a transaction. */
    public static Pin local(long version) {
        return new Pin(version, 1);
    }

    /** Adds a holder, and returns the ticket that releases it. */
    public int acquire() {
        int ticket = (((int) Thread.currentThread().getId() & (stripes - 1)) + 1) * LINE;
        counts.getAndIncrement(ticket);
        return ticket;
    }

    public void release(int ticket) {
        counts.getAndDecrement(ticket);
    }

    public boolean isHeld() {
        for (int stripe = 1; stripe <= stripes; stripe++) {
            if (counts.get(stripe * LINE) != 0) {
                return true;
            }
        }
        return false;
    }
}
