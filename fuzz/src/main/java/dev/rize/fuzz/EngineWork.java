package dev.rize.fuzz;

import static dev.rize.fuzz.Target.attempt;

import dev.rize.io.MemoryMedium;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import dev.rize.storage.Salvager;
import java.util.function.Consumer;

/** Fills a storage engine with every kind of page, and does to a file all that an engine can. */
final class EngineWork {
    private static final int SPACES = 3;
    private static final byte[] START = {};

    private EngineWork() {}

    /** Long keys make the first tree three levels deep, and a hole splits a large value of the second in two runs. */
    static void fill(Engine engine) {
        commit(engine, transaction -> {
            for (int row = 0; row < 16; row++) {
                transaction.put(0, longKey(row), new byte[300]);
            }
            for (int row = 0; row < 60; row++) {
                transaction.put(1, key(row), new byte[row % 20 == 1 ? 5000 : row * 3]);
            }
            transaction.put(2, key(0), key(1));
        });
        commit(engine, transaction -> transaction.delete(1, key(21)));
        commit(engine, transaction -> transaction.put(1, key(61), new byte[14_000]));
    }

    static void commit(Engine engine, Consumer<Transaction> work) {
        try (Transaction transaction = engine.begin()) {
            work.accept(transaction);
            transaction.commit();
        }
    }

    static byte[] key(int row) {
        return new byte[] {7, (byte) row};
    }

    static void exercise(byte[] file) {
        attempt(() -> salvage(file), () -> {
            try (Engine engine = new Image(file).openEngine()) {
                attempt(engine::verify, engine::usage);
                for (int i = 0; i < SPACES; i++) {
                    int space = i;
                    attempt(() -> read(engine, space), () -> commit(engine, transaction -> write(transaction, space)));
                }
                attempt(engine::compact, () -> commit(engine, transaction -> transaction.clear(1)));
            }
        });
    }

    private static void read(Engine engine, int space) {
        try (Snapshot snapshot = engine.snapshot()) {
            snapshot.estimate(space, key(3), null);
            for (Cursor entry = snapshot.scan(space, START, null); entry.next(); ) {
                entry.copyValue(new byte[entry.valueLength()]);
                snapshot.get(space, entry.key());
            }
            for (Cursor entry = snapshot.scan(space, key(5), key(50), true, Long.MAX_VALUE); entry.next(); ) {
                entry.value();
            }
        }
    }

    /** Enough to split and to merge. */
    private static void write(Transaction transaction, int space) {
        for (int row = 0; row < 16; row++) {
            transaction.put(space, key(4 * row + 1), new byte[600]);
            transaction.delete(space, longKey(row + 3));
            transaction.delete(space, key(row + 40));
        }
    }

    private static void salvage(byte[] file) {
        try (var source = new Salvager(new Image(file).medium(), "image", null);
                Engine target = source.createLike(new MemoryMedium(), "copy", EngineOptions.defaults());
                Transaction copy = target.beginExclusive()) {
            source.copyTo(copy);
        }
    }

    private static byte[] longKey(int row) {
        byte[] key = new byte[1500];
        key[0] = (byte) (row / 5);
        key[1499] = (byte) row;
        return key;
    }
}
