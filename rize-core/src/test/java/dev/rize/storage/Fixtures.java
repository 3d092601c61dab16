package dev.rize.storage;

import dev.rize.io.Medium;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.storage.page.Keyring;
import dev.rize.storage.page.Secret;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;

/** Shorthand for tests that keep numbered rows in one space. */
final class Fixtures {
    static final String NAME = "test.rize";
    static final int ROWS = 1;
    static final int PAGE = 4096;
    static final int KEYRING = 32;
    static final byte[] START = {};

    /** Small enough that a short test evicts, spills and checkpoints. */
    static final EngineOptions TINY = EngineOptions.defaults()
            .withCacheBytes(32 << 10)
            .withDirtyBytes(64 << 10)
            .withLogBytes(64 << 10);

    /** Its timer never fires, so commits gather in one batch until something else syncs them. */
    static final EngineOptions RELAXED = TINY.withSyncInterval(Duration.ofDays(1));

    private Fixtures() {}

    static Engine open(Medium medium) {
        return open(medium, EngineOptions.defaults());
    }

    static Engine open(Medium medium, EngineOptions options) {
        return Engine.open(medium, NAME, options);
    }

    static Engine open(Medium medium, EngineOptions options, Secret secret) {
        return Engine.open(medium, NAME, options, secret);
    }

    /** A raw key, which takes no time to derive. */
    static Secret secret(int number) {
        return Secret.key(value(number, 32));
    }

    /** The first secret, or null for a plain file. */
    static Secret secretIf(boolean encrypted) {
        return encrypted ? secret(0) : null;
    }

    /** The data key as a header slot holds it. */
    static byte[] wrappedKey(byte[] image, int slot) {
        return Arrays.copyOfRange(image, slot * PAGE + KEYRING, slot * PAGE + KEYRING + Keyring.BYTES);
    }

    static byte[] key(int number) {
        return ByteBuffer.allocate(4).putInt(number).array();
    }

    static byte[] value(int seed, int length) {
        byte[] value = new byte[length];
        new Random(seed).nextBytes(value);
        return value;
    }

    static void put(Engine engine, int row, byte[] value) {
        try (Transaction transaction = engine.begin()) {
            transaction.put(ROWS, key(row), value);
            transaction.commit();
        }
    }

    /** Commits the rows from {@code from} up to {@code to}, each with {@code value(row, length)}. */
    static void load(Engine engine, int from, int to, int length) {
        try (Transaction transaction = engine.begin()) {
            for (int row = from; row < to; row++) {
                transaction.put(ROWS, key(row), value(row, length));
            }
            transaction.commit();
        }
    }

    static void delete(Engine engine, int from, int to) {
        try (Transaction transaction = engine.begin()) {
            for (int row = from; row < to; row++) {
                transaction.delete(ROWS, key(row));
            }
            transaction.commit();
        }
    }

    static byte[] get(Engine engine, int row) {
        try (Snapshot snapshot = engine.snapshot()) {
            return snapshot.get(ROWS, key(row));
        }
    }

    static long count(Engine engine) {
        try (Snapshot snapshot = engine.snapshot()) {
            return snapshot.count(ROWS, START, null);
        }
    }

    static boolean holds(Engine engine, Model model) {
        try (Snapshot snapshot = engine.snapshot()) {
            return model.matches(snapshot);
        }
    }
}
