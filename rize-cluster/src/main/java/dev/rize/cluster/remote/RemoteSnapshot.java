package dev.rize.cluster.remote;

import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spaces of one session. */
final class RemoteSnapshot implements Snapshot {
    /** An estimate counts no further. */
    private static final int COUNTED = 1000;

    /** A space beyond that count is taken to be so large that any index is better than a scan of it. */
    private static final long LARGE_SPACE = 1_000_000;

    private final RemoteStorage storage;
    private final Fetcher fetcher;
    private volatile boolean closed;

    RemoteSnapshot(RemoteStorage storage, Fetcher fetcher) {
        this.storage = storage;
        this.fetcher = fetcher;
    }

    @Override
    public long version() {
        return fetcher.version();
    }

    @Override
    public synchronized byte @Nullable [] get(int space, byte[] key) {
        checkOpen();
        return fetcher.get(Keys.flat(space, key));
    }

    @Override
    public synchronized boolean contains(int space, byte[] key) {
        checkOpen();
        return fetcher.find(Keys.flat(space, key)) != null;
    }

    @Override
    public Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return scanIndex(space, from, to, descending, limit, NO_ROWS);
    }

    @Override
    public Cursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        checkOpen();
        return new PagedCursor(this, fetcher, Keys.flat(space, from), Keys.end(space, to), descending, limit, rowSpace);
    }

    @Override
    public synchronized long estimate(int space, byte[] from, byte @Nullable [] to) {
        checkOpen();
        boolean isWhole = from.length == 0 && to == null;
        if (isWhole && storage.isLarge(space, version())) {
            return LARGE_SPACE;
        }
        long count = fetcher.count(Keys.flat(space, from), Keys.end(space, to), COUNTED);
        if (isWhole && count == COUNTED) {
            storage.noteLarge(space, version());
            return LARGE_SPACE;
        }
        return count;
    }

    @Override
    public synchronized long count(int space, byte[] from, byte @Nullable [] to) {
        checkOpen();
        return fetcher.count(Keys.flat(space, from), Keys.end(space, to), Long.MAX_VALUE);
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public synchronized void prefetch(int space, List<byte[]> keys) {
        keys.forEach(key -> fetcher.want(Keys.flat(space, key)));
    }

    @Override
    public synchronized void prefetchPrefixes(int space, List<byte[]> prefixes, int rowSpace) {
        prefixes.forEach(prefix -> fetcher.wantPrefix(Keys.flat(space, prefix), rowSpace));
    }

    @Override
    public synchronized boolean confirm() {
        checkOpen();
        return fetcher.confirm();
    }

    Session session() {
        return fetcher.session();
    }

    @Override
    public void close() {
        closed = true;
        fetcher.session().close();
    }

    void checkOpen() {
        storage.checkOpen();
        if (closed) {
            throw new IllegalStateException("This snapshot is closed. Finish reading before closing it.");
        }
    }
}
