package dev.rize;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.spi.Cursor;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.table.store.View;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Copies one snapshot from any storage to any other, entry by entry, and reads the copy back. */
final class Copy {
    private static final byte[] START = new byte[0];

    private final Snapshot source;
    private final List<Integer> spaces;
    private final DoubleConsumer progress;
    private final long entries;
    private long done;

    Copy(View source, DoubleConsumer progress) {
        this.source = source.spaces();
        this.spaces = source.catalog().spaces();
        this.progress = progress;
        this.entries = spaces.stream()
                .mapToLong(space -> this.source.count(space, START, null))
                .sum();
    }

    void to(Storage target) {
        if (target instanceof SharedStorage shared) {
            if (!shared.load(source, spaces, this::step)) {
                throw new StorageException(
                        "Cannot copy to " + target.name() + ": it holds data. Name a database that is empty.");
            }
        } else {
            try (Transaction copy = target.beginExclusive()) {
                for (int space : spaces) {
                    for (Cursor entry = source.scan(space, START, null); entry.next(); step()) {
                        copy.put(space, entry.key(), entry.value());
                    }
                }
                copy.commit();
            }
        }
        check(target);
        progress.accept(1);
    }

    private void check(Storage target) {
        try (Snapshot copy = target.snapshot()) {
            for (int space : spaces) {
                Cursor copied = copy.scan(space, START, null);
                boolean same = true;
                for (Cursor entry = source.scan(space, START, null); same && entry.next(); step()) {
                    same = copied.next()
                            && Arrays.equals(entry.key(), copied.key())
                            && Arrays.equals(entry.value(), copied.value());
                }
                if (!same || copied.next()) {
                    throw new CorruptionException(
                            "The copy in " + target.name() + " differs from its source. Let nobody"
                                    + " write to the target until the copy is done, and copy again to an empty one.");
                }
            }
        }
    }

    /** Each entry counts twice: when it is written, and when it is checked. */
    private void step() {
        if (++done % 1024 == 0) {
            progress.accept(Math.min(1, done / (2.0 * entries)));
        }
    }
}
