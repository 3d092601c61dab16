package dev.rize.storage;

import java.time.Duration;

/**
 * How much memory and log an {@link Engine} uses, and how long its writers wait.
 *
 * @param cacheBytes the heap for nodes that are in the file
 * @param dirtyBytes the heap for changed nodes, beyond which they are written to free pages
 * @param logBytes the size that the log may grow to, which bounds the time of recovery
 * @param lockTimeout how long a writer waits for another
 * @param syncInterval how long a commit may stay unsynced after it returns; zero for full durability
 */
public record EngineOptions(
        long cacheBytes,
        long dirtyBytes,
        long logBytes,
        Duration lockTimeout,
        Duration syncInterval,
        boolean readOnly) {
    private static final long MIN_LOG_BYTES = 32L << 10;
    private static final long MAX_LOG_BYTES = 1L << 30;

    public EngineOptions {
        if (cacheBytes < 0 || dirtyBytes < 0 || lockTimeout.isNegative()) {
            throw new IllegalArgumentException("Memory sizes and the lock time-out cannot be negative.");
        }
        if (logBytes < MIN_LOG_BYTES || logBytes > MAX_LOG_BYTES) {
            throw new IllegalArgumentException("The log takes from 32 KiB to 1 GiB, not " + logBytes + " bytes.");
        }
    }

    /** A quarter of the heap as cache, a sixteenth for changed nodes, up to 16 MiB of log and a wait of 30 seconds. */
    public static EngineOptions defaults() {
        long heap = Runtime.getRuntime().maxMemory();
        return new EngineOptions(
                heap / 4, Math.min(heap / 16, 128L << 20), 16L << 20, Duration.ofSeconds(30), Duration.ZERO, false);
    }

    public EngineOptions withCacheBytes(long bytes) {
        return new EngineOptions(bytes, dirtyBytes, logBytes, lockTimeout, syncInterval, readOnly);
    }

    public EngineOptions withDirtyBytes(long bytes) {
        return new EngineOptions(cacheBytes, bytes, logBytes, lockTimeout, syncInterval, readOnly);
    }

    public EngineOptions withLogBytes(long bytes) {
        return new EngineOptions(cacheBytes, dirtyBytes, bytes, lockTimeout, syncInterval, readOnly);
    }

    public EngineOptions withLockTimeout(Duration timeout) {
        return new EngineOptions(cacheBytes, dirtyBytes, logBytes, timeout, syncInterval, readOnly);
    }

    public EngineOptions withSyncInterval(Duration interval) {
        return new EngineOptions(cacheBytes, dirtyBytes, logBytes, lockTimeout, interval, readOnly);
    }

    public EngineOptions asReadOnly() {
        return new EngineOptions(cacheBytes, dirtyBytes, logBytes, lockTimeout, syncInterval, true);
    }

    boolean isRelaxed() {
        return !syncInterval.isZero() && !readOnly;
    }
}
