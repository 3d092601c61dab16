package dev.rize.storage;

import java.time.Duration;

/**
 * The bounds of an engine.
 *
 * @param cacheBytes the heap that nodes may take; a quarter of it is for those not yet written
 * @param logBytes the most that the log grows to, which bounds the time of recovery
 */
public record EngineOptions(long cacheBytes, long logBytes, Duration lockTimeout) {
    public static EngineOptions defaults() {
        return new EngineOptions(Runtime.getRuntime().maxMemory() / 4, 16 << 20, Duration.ofSeconds(30));
    }

    public EngineOptions withCacheBytes(long bytes) {
        return new EngineOptions(bytes, logBytes, lockTimeout);
    }

    public EngineOptions withLogBytes(long bytes) {
        return new EngineOptions(cacheBytes, bytes, lockTimeout);
    }

    public EngineOptions withLockTimeout(Duration timeout) {
        return new EngineOptions(cacheBytes, logBytes, timeout);
    }

    /** The weight of unwritten nodes at which they are written. */
    long unwrittenBytes() {
        return Math.min(cacheBytes / 4, 128 << 20);
    }

    /** The largest commit that goes through the log. */
    int maxRedoBytes() {
        return (int) Math.min(logBytes / 4, 1 << 20);
    }
}
