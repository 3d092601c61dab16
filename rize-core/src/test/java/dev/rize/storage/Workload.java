package dev.rize.storage;

import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded changes, made to a transaction and a model alike, with keys and values of every awkward shape. */
final class Workload {
    private final Random random;
    private final int longKeyPercent;
    private int counter;

    Workload(Random random) {
        this.random = random;
        this.longKeyPercent = new int[] {0, 3, 60}[random.nextInt(3)];
    }

    int space() {
        return Model.SPACES[random.nextInt(Model.SPACES.length)];
    }

    byte[] key() {
        if (random.nextInt(100) < longKeyPercent) {
            byte[] key = new byte[random.nextBoolean() ? Storage.MAX_KEY_BYTES : 100 + random.nextInt(1900)];
            Arrays.fill(key, (byte) (random.nextInt(3) * 127));
            key[random.nextBoolean() ? key.length - 1 : random.nextInt(key.length)] = (byte) random.nextInt(256);
            return key;
        }
        if (random.nextBoolean()) {
            return Fixtures.key(random.nextInt(counter + 100));
        }
        byte[] key = new byte[random.nextInt(12)];
        for (int i = 0; i < key.length; i++) {
            key[i] = (byte) (random.nextInt(3) - 1);
        }
        return key;
    }

    byte[] value() {
        int kind = random.nextInt(100);
        int length = random.nextInt(60);
        if (kind < 2) {
            length = random.nextInt(30_000);
        } else if (kind < 4) {
            length = 4030 + random.nextInt(40);
        } else if (kind < 12) {
            length = random.nextInt(2500);
        }
        byte[] value = new byte[length];
        random.nextBytes(value);
        return value;
    }

    /** Makes one change, or one run of up to {@code runLength} neighbouring changes. */
    void change(Transaction transaction, Model model, int runLength) {
        int space = space();
        int kind = random.nextInt(20);
        if (kind < 11) {
            put(transaction, model, space, key());
        } else if (kind < 13) {
            int length = random.nextInt(runLength);
            boolean descending = random.nextInt(4) == 0;
            for (int i = 0; i < length; i++) {
                put(transaction, model, space, Fixtures.key(counter + (descending ? length - i : i)));
            }
            counter += length;
        } else if (kind < 15) {
            List<byte[]> keys =
                    new ArrayList<>(model.space(space).tailMap(key(), true).keySet());
            for (byte[] key : keys.subList(0, Math.min(keys.size(), random.nextInt(runLength)))) {
                delete(transaction, model, space, key);
            }
        } else {
            delete(transaction, model, space, key());
        }
    }

    void clear(Transaction transaction, Model model) {
        int space = space();
        transaction.clear(space);
        model.space(space).clear();
    }

    /** Changes more leaves than {@link Fixtures#TINY} keeps on the heap. */
    void spill(Transaction transaction, Model model) {
        for (int row = 0; row < 12; row++) {
            byte[] value = Fixtures.value(random.nextInt(), 2100);
            transaction.put(Fixtures.ROWS, Fixtures.key(row), value);
            model.space(Fixtures.ROWS).put(Fixtures.key(row), value);
        }
    }

    private void put(Transaction transaction, Model model, int space, byte[] key) {
        byte[] value = value();
        transaction.put(space, key, value);
        model.space(space).put(key, value);
    }

    private static void delete(Transaction transaction, Model model, int space, byte[] key) {
        transaction.delete(space, key);
        model.space(space).remove(key);
    }
}
