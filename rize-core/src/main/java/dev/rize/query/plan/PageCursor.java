package dev.rize.query.plan;

import dev.rize.cursor.ForwardingCursor;
import dev.rize.spi.Cursor;

/** A number of rows after a number of others. */
final class PageCursor extends ForwardingCursor {
    private long skip;
    private long limit;

    PageCursor(Cursor rows, long skip, long limit) {
        super(rows);
        this.skip = skip;
        this.limit = limit;
    }

    @Override
    public boolean next() {
        for (; skip > 0 && limit > 0; skip--) {
            limit = source.next() ? limit : 0;
        }
        if (limit == 0) {
            return false;
        }
        limit--;
        return source.next();
    }
}
