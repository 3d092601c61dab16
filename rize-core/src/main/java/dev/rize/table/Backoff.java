package dev.rize.table;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** Keeps writers in different processes, which cannot take turns, from meeting again and again. */
public final class Backoff {
    private static final long FIRST_NANOS = 250_000;
    private static final int MAX_DOUBLINGS = 10;

    private Backoff() {}

    /** Waits for a random time that doubles with each conflict, up to a quarter of a second. */
    public static void pause(int conflicts) {
        if (conflicts > 0) {
            LockSupport.parkNanos(
                    ThreadLocalRandom.current().nextLong(FIRST_NANOS << Math.min(conflicts, MAX_DOUBLINGS)));
        }
    }
}
