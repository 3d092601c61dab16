package dev.rize.cluster.remote;

import dev.rize.spi.Cursor;
import java.util.Collections;
import java.util.Iterator;

/** Walks a range in pages that grow, up to about a mebibyte. */
final class PagedCursor implements Cursor {
    private static final int FIRST_PAGE = 128;
    private static final int MAX_PAGE = 4096;
    private static final int MAX_PAGE_WITH_ROWS = 1024;
    private static final int PAGE_BYTES = 1 << 20;

    private final RemoteSnapshot snapshot;
    private final Fetcher fetcher;
    private Range rest;
    private long remaining;
    private boolean isFirst = true;
    private Iterator<Entry> page = Collections.emptyIterator();
    private Entry entry = new Entry(Change.NONE, null);

    PagedCursor(
            RemoteSnapshot snapshot,
            Fetcher fetcher,
            byte[] from,
            byte[] to,
            boolean descending,
            long limit,
            int rowSpace) {
        this.snapshot = snapshot;
        this.fetcher = fetcher;
        this.rest = new Range(from, to, descending, FIRST_PAGE, rowSpace);
        this.remaining = limit;
    }

    @Override
    public boolean next() {
        snapshot.checkOpen();
        while (remaining > 0 && !page.hasNext() && !rest.isEmpty()) {
            turnPage();
        }
        if (remaining <= 0 || !page.hasNext()) {
            return false;
        }
        remaining--;
        entry = page.next();
        return true;
    }

    private void turnPage() {
        ReadCache.Part part = fetcher.page(rest.limitedTo((int) Math.min(rest.limit(), remaining)), isFirst);
        isFirst = false;
        page = part.entries().iterator();
        long bytes = 1;
        for (Entry each : part.entries()) {
            byte[] value = each.value();
            bytes += each.key().length + (value == null ? 0 : value.length);
        }
        long fitting = Math.max(FIRST_PAGE, (long) PAGE_BYTES * part.entries().size() / bytes);
        int most = rest.hasRows() ? MAX_PAGE_WITH_ROWS : MAX_PAGE;
        Range covered = part.covered();
        rest = (rest.descending() ? rest.between(rest.from(), covered.from()) : rest.between(covered.to(), rest.to()))
                .limitedTo((int) Math.min(fitting, Math.min(most, rest.limit() * 4L)));
    }

    @Override
    public byte[] key() {
        return Keys.local(entry.key());
    }

    @Override
    public byte[] valueArray() {
        byte[] value = entry.value();
        if (value == null) {
            snapshot.checkOpen();
            value = fetcher.valueOf(entry);
            entry = new Entry(entry.key(), value);
        }
        return value;
    }

    @Override
    public int valueOffset() {
        return 0;
    }

    @Override
    public int valueLength() {
        return valueArray().length;
    }
}
