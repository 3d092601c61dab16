package dev.rize.table.store;

import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import org.jspecify.annotations.Nullable;

/** The draft of an ordinary group: writes held in memory on top of a snapshot. */
final class Overlay extends OverlayReads implements Draft {
    Overlay(Snapshot base, long maxBytes) {
        super(base, new PrivateWrites(maxBytes));
    }

    @Override
    long asOf() {
        return writes.latest();
    }

    @Override
    public OverlayCursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        return super.scanIndex(space, from, to, descending, limit, rowSpace)
                .reportingDeletes(space, from, to, descending);
    }

    @Override
    public void put(int space, byte[] key, byte[] value) {
        writes.write(space, key, value);
    }

    @Override
    public void delete(int space, byte[] key) {
        writes.write(space, key, null);
    }

    @Override
    public Snapshot snapshot() {
        return new Frozen(base, writes);
    }

    @Override
    public void savepoint() {
        writes.savepoint();
    }

    @Override
    public void rollbackToSavepoint() {
        writes.rollbackToSavepoint();
    }

    void copyTo(Draft target) {
        for (int space : writes.spaces()) {
            writes.forEach(space, (key, value) -> {
                if (value == null) {
                    target.delete(space, key);
                } else {
                    target.put(space, key, value);
                }
            });
        }
    }

    void close() {
        writes.close();
        base.close();
    }

    private static final class Frozen extends OverlayReads implements Snapshot {
        private final long number;
        private boolean released;

        Frozen(Snapshot base, PrivateWrites writes) {
            super(base, writes);
            number = writes.hold();
        }

        @Override
        long asOf() {
            return number;
        }

        @Override
        public long version() {
            return base.version();
        }

        @Override
        public synchronized void close() {
            if (!released) {
                released = true;
                writes.release();
            }
        }
    }
}
